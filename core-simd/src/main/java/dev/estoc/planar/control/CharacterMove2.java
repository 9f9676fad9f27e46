package dev.estoc.planar.control;

import dev.estoc.control.CharacterMove;
import dev.estoc.planar.math.Vec2;
import java.util.List;
import java.util.Optional;

/** What became of a character's move in the plane. {@link CharacterMove} says what each component means. */
public record CharacterMove2(
        Vec2 position,
        Vec2 translation,
        Optional<CharacterContact2> ground,
        Vec2 groundVelocity,
        boolean sliding,
        boolean stuck,
        List<CharacterContact2> contacts) {

    /** Copies the list. */
    public CharacterMove2 {
        contacts = List.copyOf(contacts);
    }

    /** Returns whether it stands on something. */
    public boolean grounded() {
        return ground.isPresent();
    }
}
