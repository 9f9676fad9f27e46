package dev.estoc.io.document;

import java.util.List;

/** An array of strings in a document. */
record Words(List<String> all) {}
