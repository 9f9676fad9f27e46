package dev.estoc.ffm;

import dev.estoc.control.CharacterContact;
import dev.estoc.control.Vehicle;
import dev.estoc.control.engine.Tyre;
import dev.estoc.ffm.generated.estoc_wheel_state;
import dev.estoc.math.Pose;
import dev.estoc.world.handle.Ranges;
import java.lang.foreign.MemorySegment;
import java.util.function.Function;

/** Vehicles. Each update makes one anew, since the caller holds all that it keeps. */
final class VehicleCalls {
    private VehicleCalls() {}

    static void update(HostWorld world, Function<HostWorld, Vehicle> given, double dt, MemorySegment states) {
        Vehicle vehicle = given.apply(world);
        int count = vehicle.wheels().size();
        for (int at = 0; at < count; at++) {
            MemorySegment state = estoc_wheel_state.asSlice(states, at);
            vehicle.setRolling(at, estoc_wheel_state.angle(state), estoc_wheel_state.spin(state));
        }
        vehicle.update(dt);
        for (int at = 0; at < count; at++) {
            MemorySegment state = states.asSlice(at * estoc_wheel_state.sizeof(), estoc_wheel_state.sizeof())
                    .fill((byte) 0);
            estoc_wheel_state.angle(state, vehicle.wheelAngle(at));
            estoc_wheel_state.spin(state, vehicle.wheelSpin(at));
            estoc_wheel_state.suspension_length(state, vehicle.suspensionLength(at));
            vehicle.contact(at).ifPresent(contact -> {
                estoc_wheel_state.load(state, contact.load());
                estoc_wheel_state.skidding(state, contact.skidding());
                CharacterCalls.write(
                        estoc_wheel_state.ground(state),
                        new CharacterContact(contact.collider(), contact.part(), contact.point(), contact.normal()));
            });
        }
    }

    static void wheelPose(Tyre wheel, MemorySegment state, Pose chassis, MemorySegment pose) {
        wheel.angle = Ranges.finite("angle", estoc_wheel_state.angle(state));
        wheel.length = Ranges.finite("suspension_length", estoc_wheel_state.suspension_length(state));
        Outputs.pose(pose, wheel.pose(chassis));
    }
}
