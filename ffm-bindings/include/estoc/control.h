/* Controllers. A part of estoc.h: include that. */
#ifndef ESTOC_CONTROL_H
#define ESTOC_CONTROL_H

#endif
