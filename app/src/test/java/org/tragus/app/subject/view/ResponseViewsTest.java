package org.tragus.app.subject.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tragus.protocols.task.IndexFormat;
import org.tragus.protocols.task.ResponseFormat;

class ResponseViewsTest {
    @Test
    void everyResponseFormatHasAView() {
        List<Class<?>> formats = new ClassFileImporter()
                .importPackagesOf(ResponseFormat.class).stream()
                        .filter(type -> type.isAssignableTo(ResponseFormat.class) && !type.isInterface())
                        .<Class<?>>map(type -> type.reflect())
                        .toList();

        assertThat(formats).hasSizeGreaterThanOrEqualTo(8).allSatisfy(ResponseViews::viewOf);
    }

    @Test
    void aFormatWithoutAViewIsNamedInTheError() {
        assertThatThrownBy(() -> ResponseViews.viewOf(IndexFormat.class))
                .hasMessage("IndexFormat has no view in ResponseViews");
    }
}
