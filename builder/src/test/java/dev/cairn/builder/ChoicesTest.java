package dev.cairn.builder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.cairn.builder.internal.pipeline.InputKind;
import dev.cairn.text.error.Hint;
import dev.cairn.text.error.Setting;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChoicesTest {
    private final Choices choices = new Choices();

    @Test
    void theDefaultsFollowTheInput() {
        assertThat(choices.planFor(InputKind.TEXT_GRID).kind()).isEqualTo("turns");
        assertThat(choices.planFor(InputKind.DIMACS).recipe()).isEqualTo(IndexKind.CH.recipe());
        choices.note(Setting.FORWARD, true);
        assertThat(choices.planFor(InputKind.DIMACS).recipe().isGreedy()).isTrue();
    }

    @Test
    void fourMovesCutNoCorner() {
        choices.cutsCorners = true;
        choices.moves = 4;
        assertThat(choices.planFor(InputKind.IMAGE).movement().cutsCorners()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "MOVES, DIMACS",
        "RADIUS, OPEN_STREET_MAP",
        "COST, IMAGE",
        "UNKNOWN, TEXT_GRID",
        "PROFILE, ROS_MAP",
        "COORDINATES, GRAPH_IN_MEMORY"
    })
    void blamesASettingThatIsForOtherInputs(Setting setting, InputKind input) {
        choices.note(setting, true);
        assertThat(Hint.of(catchThrowable(() -> choices.planFor(input)))).hasValue(setting.blamed());
    }

    @ParameterizedTest
    @CsvSource({"CCH, GREEDY", "CONVEX, GREEDY", "CONVEX, DISSECTION", "SG, DISSECTION", "CH_SL, DISSECTION"})
    void refusesAnOrderThatAKindCannotTake(IndexKind kind, NodeOrder order) {
        choices.kind = kind;
        choices.order = order;
        choices.note(Setting.ORDER, true);
        assertThatThrownBy(() -> choices.planFor(InputKind.IMAGE)).hasMessageContaining("has an order of its own");
    }
}
