package dev.evenhand;

import dev.evenhand.internal.json.JsonText;
import dev.evenhand.internal.report.json.JsonReport;
import dev.evenhand.internal.report.text.TextReport;
import dev.evenhand.internal.result.Scrutiny;
import dev.evenhand.model.Audit;
import dev.evenhand.model.Verification;

/** A scrutiny as the library's users see it. */
record AuditView(Scrutiny scrutiny) implements Audit {
    @Override
    public Verification verification() {
        return scrutiny.verification();
    }

    @Override
    public boolean isComplete() {
        return scrutiny.isComplete();
    }

    @Override
    public String toJson(boolean indented) {
        return JsonText.of(JsonReport.document(scrutiny), indented);
    }

    @Override
    public String toText() {
        return TextReport.of(scrutiny);
    }

    @Override
    public String toString() {
        return toText();
    }
}
