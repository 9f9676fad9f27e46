package dev.estoc.properties.mesh;

import dev.estoc.properties.Dice;
import dev.estoc.properties.mesh.Scene.Kind;
import java.util.List;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;

@Tag(MeshProperties.EVERY_WIDTH)
class OracleAgreementTest extends MeshProperties {
    @Property(tries = 180)
    void firstHitIsTheNearestFaceMet(@ForAll("scenes") Scene scene) {
        Dice.many(scene.queries(), scene.probes::ray).forEach(new Verdicts(scene.mesh)::firstHit);
    }

    @Property(tries = 120)
    void allHitsCountEachCrossingOnce(@ForAll("scenes") Scene scene) {
        Dice.many(scene.queries(), scene.probes::ray).forEach(new Verdicts(scene.mesh)::allHits);
    }

    @Property(tries = 120)
    void closestPointIsOnTheNearestFace(@ForAll("scenes") Scene scene) {
        Assume.that(scene.mesh.faceCount() > 0);
        Dice.many(scene.queries(), scene.probes::point).forEach(new Verdicts(scene.mesh)::closestPoint);
    }

    @Property(tries = 60)
    void closestPointsOnALatticeTieToTheLowestFace(@ForAll("seeds") long seed) {
        Dice dice = new Dice(seed);
        Kind kind = dice.pick(List.of(Kind.LATTICE_SOUP, Kind.HEIGHT_FIELD, Kind.VOXELS));
        Model model = new Model(
                dice.shuffled(Scene.shape(kind, dice, dice.between(1, 400)).triangles()));
        Dice.many(60, () -> dice.lattice(8).scale(0.5)).forEach(new Verdicts(model.welded())::closestPointExactly);
    }

    @Property(tries = 180)
    void containmentFollowsTheWindingNumber(@ForAll("scenes") Scene scene) {
        Dice.many(scene.queries(), scene.probes::point).forEach(new Verdicts(scene.mesh)::containment);
    }

    @Property(tries = 80)
    void boxesFindExactlyTheFacesThatTouchThem(@ForAll("scenes") Scene scene) {
        Dice.many(scene.queries(), scene.probes::box).forEach(new Verdicts(scene.mesh)::overlap);
    }
}
