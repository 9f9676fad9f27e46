package dev.estoc.properties.decomposition;

import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each decomposition, in both precisions, at every size past the block sizes, on views, and on hard kinds of matrix. */
class IdentitiesTest {
    private static void check(Stream<Trial> trials, Consumer<Trial> identities) {
        trials.forEach(trial -> trial.check(identities));
    }

    @Test
    void luRebuildsAndSolves() {
        check(Trial.shapes(), Identities::lu);
    }

    @Test
    void fullPivotLuRebuildsAndSolves() {
        check(Trial.shapes(), Identities::fullPivotLu);
    }

    @Test
    void choleskyRebuildsSolvesAndUpdates() {
        check(Trial.squares(), Identities::cholesky);
    }

    @Test
    void ldltRebuildsAndSolves() {
        check(Trial.squares(), Identities::ldlt);
    }

    @Test
    void qrRebuildsAndFits() {
        check(Trial.shapes(), Identities::qr);
    }

    @Test
    void pivotedQrRebuildsAndFits() {
        check(Trial.shapes(), Identities::pivotedQr);
    }

    @Test
    void svdRebuildsAndFits() {
        check(Trial.shapes(), Identities::svd);
    }

    @Test
    void symmetricEigenRebuilds() {
        check(Trial.squares(), Identities::symmetricEigen);
    }

    @Test
    void hessenbergRebuilds() {
        check(Trial.squares(), Identities::hessenberg);
    }

    @Test
    void schurRebuilds() {
        check(Trial.squares(), Identities::schur);
    }

    @Test
    void eigenvectorsHaveSmallResiduals() {
        check(Trial.squares(), Identities::eigen);
    }
}
