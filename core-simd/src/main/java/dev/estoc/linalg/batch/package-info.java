/** Many small matrices or points at a time, over the caller's buffers, with one matrix a vector lane. */
package dev.estoc.linalg.batch;
