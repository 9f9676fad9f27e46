/**
 * The linear algebra for a caller that learns the element type only at run time, as the C ABI does. Each interface has
 * one implementation, which the build repeats for every type. Results go to matrices of the caller's.
 */
package dev.estoc.linalg.untyped;
