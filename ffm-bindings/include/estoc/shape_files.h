/* Storing shapes. A part of estoc.h: include that. */
#ifndef ESTOC_SHAPE_FILES_H
#define ESTOC_SHAPE_FILES_H

#endif
