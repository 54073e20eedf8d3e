package org.tragus.results.export;

import static org.tragus.results.export.SharedColumns.BLOCK;
import static org.tragus.results.export.SharedColumns.LISTENER;
import static org.tragus.results.export.SharedColumns.PROTOCOL;
import static org.tragus.results.export.SharedColumns.SESSION;
import static org.tragus.results.export.SharedColumns.SUBJECT;
import static org.tragus.results.export.SharedColumns.TIME_UTC;
import static org.tragus.results.export.SharedColumns.TRIAL;

import java.util.List;
import org.tragus.protocols.task.ResponseItem;
import org.tragus.results.store.Results;
import org.tragus.results.store.record.ResponseItemRecord;
import org.tragus.results.table.Cell;
import org.tragus.results.table.Column;
import org.tragus.results.table.DescribedTable;
import org.tragus.stimuli.input.Words;

/** A row for each field of a form, and each page of consent. */
final class FormsExport {
    private FormsExport() {}

    static DescribedTable of(Results results) {
        List<ResponseItemRecord> fields = results.responseItems().stream()
                .filter(ResponseItemRecord::isOfForm)
                .toList();
        return ExportBuilder.perTrial(results, ResponseItemRecord::trial)
                .addFromRun(SUBJECT, PROTOCOL, SESSION)
                .addFrom(ResponseItemRecord::trial, TRIAL)
                .addFromRun(BLOCK)
                .add(Column.text("field", "The name of a form's field, or consent.", field -> field.label()))
                .add(Column.text(
                        "field_type",
                        "text, number, choice or consent.",
                        field -> Words.of(field.item().kind())))
                .add(Column.text(
                        "question",
                        "The field's question, or the whole text of the consent.",
                        field -> field.item().question()))
                .add(Column.of(
                        "answer",
                        "What was typed or chosen; for consent, agreed or declined.",
                        field -> answer(field.item())))
                .addFrom(ResponseItemRecord::trial, TIME_UTC)
                .addFromRun(LISTENER)
                .build(fields::forEach);
    }

    private static Cell answer(ResponseItem field) {
        return field.kind() == ResponseItem.Kind.NUMBER ? Cell.level(field.answer()) : Cell.text(field.answer());
    }
}
