package dev.evenhand.internal.format.table;

/** The words by which headings speak of agents, goods and sizes, as parts of regular expressions. */
final class Nouns {
    static final String AGENT =
            "(?:agent|person|people|player|participant|(?:pc )?reviewer|student|pupil|heir|beneficiary|beneficiaries|sibling|child|children"
                    + "|(?:pc |family |team |staff )?member|respondent|bidder|employee|worker|staff|nurse|doctor|colleague|housemate|flatmate|volunteer|applicant|referee|recipient|user|owner|who"
                    + "|schüler(?:in)?|erbe|erben|gutachter|revisor(?:/a|es)?|élève|étudiant|héritier|alumno|estudiante|heredero)s?";

    static final String GOOD = "(?:good|item|object|chore|belonging|gegenstand|objet|objeto)s?";

    /** These may also be the name of one good. */
    static final String KIND_OF_GOOD =
            "(?:paper|submission|manuscript|course|module|seminar|workshop|club|activity|activities|topic|project|task|shift"
                    + "|asset|product|gift|article|thing|resource|lot|room|projekt|thema|kurs|projet|proyecto)s?";

    static final String SIZE =
            "(?:credit|ects|credit hour|hour|minute|duration|size|weight|cost|workload|effort|page|volume|kg)s?";

    private Nouns() {}
}
