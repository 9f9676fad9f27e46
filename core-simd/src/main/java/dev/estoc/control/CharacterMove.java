package dev.estoc.control;

import dev.estoc.math.Vec3;
import java.util.List;
import java.util.Optional;

/**
 * What became of a character's move.
 *
 * @param position where the shape or the body is to be
 * @param translation how far that is from where it was, with what platforms added
 * @param ground what it stands on at the end. A move with any upward part ends on nothing
 * @param groundVelocity the velocity of the ground at its feet, which a jump may inherit. It is zero in the air
 * @param sliding whether it is sliding down a slope that is too steep to stand on
 * @param stuck whether it overlaps something and has no room to get clear, as when it is crushed
 * @param contacts the surfaces that it touched, in that order, with the ground
 */
public record CharacterMove(
        Vec3 position,
        Vec3 translation,
        Optional<CharacterContact> ground,
        Vec3 groundVelocity,
        boolean sliding,
        boolean stuck,
        List<CharacterContact> contacts) {

    /** Copies the list. */
    public CharacterMove {
        contacts = List.copyOf(contacts);
    }

    /** Returns whether it stands on something. */
    public boolean grounded() {
        return ground.isPresent();
    }
}
