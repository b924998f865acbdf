package dev.evenhand.bench;

import dev.evenhand.Evenhand;
import dev.evenhand.InstanceBuilder;
import dev.evenhand.model.Instance;
import dev.evenhand.model.QuotaLimit;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.LongFunction;
import java.util.stream.IntStream;

/** Instances of the shapes that real assignments have. */
record Assignment(String title, LongFunction<Instance> generator) {
    private static final int TOPICS = 25;
    private static final int PERIODS = 20;

    /** Each paper needs three reviewers, whose affinity is high only within a few topics. */
    static Assignment reviewing(int reviewers, int papers) {
        return new Assignment(String.format(Locale.ROOT, "%,d reviewers × %,d papers", reviewers, papers), seed -> {
            Random random = new Random(seed);
            List<String> goods = names("paper", papers);
            int[] topic = random.ints(papers, 0, TOPICS).toArray();
            InstanceBuilder builder =
                    Evenhand.builder().goods(goods).category("load", goods, 3 * papers / reviewers + 1);
            goods.forEach(good -> builder.copies(good, 3, 1));
            for (String reviewer : names("reviewer", reviewers)) {
                double[] interest =
                        random.doubles(TOPICS).map(draw -> Math.pow(draw, 6)).toArray();
                builder.agent(
                        reviewer,
                        Arrays.stream(topic)
                                .mapToObj(each -> (int) (100 * interest[each] * random.nextDouble()))
                                .toList());
            }
            return builder.build();
        });
    }

    /** Each student scores ten courses, the first ones most often, and takes up to so many at different periods. */
    static Assignment courses(int students, int courses, int load) {
        return new Assignment(
                String.format(Locale.ROOT, "%,d students × %,d courses, %d each", students, courses, load), seed -> {
                    Random random = new Random(seed);
                    List<String> goods = names("course", courses);
                    InstanceBuilder builder =
                            Evenhand.builder().goods(goods).allowLeftovers().category("load", goods, load);
                    goods.forEach(good -> builder.copies(good, students * load / courses, 1));
                    IntStream.range(0, PERIODS)
                            .forEach(period -> builder.category(
                                    "period" + period,
                                    IntStream.range(0, courses)
                                            .filter(course -> course % PERIODS == period)
                                            .mapToObj(goods::get)
                                            .toList(),
                                    1));
                    for (String student : names("student", students)) {
                        int[] scores = new int[courses];
                        for (int score = 1; score <= 10; score++) {
                            scores[(int) (courses * Math.pow(random.nextDouble(), 1.5))] = score;
                        }
                        builder.agent(student, Arrays.stream(scores).boxed().toList());
                    }
                    return builder.build();
                });
    }

    /** Each student ranks six projects and gets one. A supervisor has three, and a project runs with five or not at all. */
    static Assignment projects(int students, int projects) {
        return new Assignment(
                String.format(
                        Locale.ROOT, "%,d students × %,d projects, %d supervisors", students, projects, projects / 3),
                seed -> {
                    Random random = new Random(seed);
                    List<String> goods = names("project", projects);
                    InstanceBuilder builder =
                            Evenhand.builder().goods(goods).allowLeftovers().category("load", goods, 1, 1);
                    goods.forEach(good -> builder.copies(good, 2 * students / projects, 1)
                            .quota(QuotaLimit.named(good).of(List.of(good)).atLeastOrNone(5)));
                    int supervisors = projects / 3;
                    IntStream.range(0, supervisors)
                            .forEach(first -> builder.quota(QuotaLimit.named("supervisor" + first)
                                    .of(IntStream.range(0, 3)
                                            .mapToObj(k -> goods.get(first + k * supervisors))
                                            .toList())
                                    .atMost(students * 6 / 5 / supervisors)));
                    for (String student : names("student", students)) {
                        int[] scores =
                                IntStream.generate(() -> 1).limit(projects).toArray();
                        for (int score = 50; score <= 100; score += 10) {
                            scores[(int) (projects * Math.pow(random.nextDouble(), 3))] = score;
                        }
                        builder.agent(student, Arrays.stream(scores).boxed().toList());
                    }
                    return builder.build();
                });
    }

    static List<String> names(String kind, int count) {
        return IntStream.rangeClosed(1, count).mapToObj(number -> kind + number).toList();
    }
}
