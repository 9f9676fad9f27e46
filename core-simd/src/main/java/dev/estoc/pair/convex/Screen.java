package dev.estoc.pair.convex;

/** Judges each manifold of two bounded pieces by what a pair query cannot know, such as what lies next to them. */
public interface Screen {
    /** What becomes of a manifold. */
    enum Verdict {
        KEEP,
        DROP,
        /** Its one point and its normal are now the contact's. */
        REPLACE
    }

    /** Judges a contact, which holds the manifold's normal, its least distance, and the mean of its points on each piece. */
    Verdict judge(Placed first, Placed second, Touch contact);
}
