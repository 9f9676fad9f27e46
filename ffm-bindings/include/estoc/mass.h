/* Mass properties. A part of estoc.h: include that. */
#ifndef ESTOC_MASS_H
#define ESTOC_MASS_H

/** How a body's mass is spread. A mass or a principal value of zero has an inverse of zero, which means immovable. */
typedef struct estoc_mass_properties {
    double mass;
    estoc_vec3 center;
    estoc_vec3 principal_inertia; /**< About the frame's axes through the centre. */
    estoc_quat inertia_frame;     /**< Turns the x, y and z axes onto the principal axes. */
} estoc_mass_properties;

/** Gives the mass properties at an even density. A shape with no volume has no mass. */
estoc_status estoc_shape_mass_properties(estoc_shape shape, double density, estoc_mass_properties *result);

/** Gives the properties of a body with this inertia about its centre: symmetric, with no negative eigenvalue. */
estoc_status estoc_mass_from_matrix(double mass, estoc_vec3 center, const double inertia[9],
                                    estoc_mass_properties *result);

/** Gives the inertia matrix about the centre. */
estoc_status estoc_mass_inertia(estoc_mass_properties properties, double inertia[9]);

/** Gives the inverse inertia, in the world's axes, of a body with a rotation. */
estoc_status estoc_mass_world_inverse_inertia(estoc_mass_properties properties, estoc_quat rotation, double inverse[9]);

/** Gives the properties of the body when it is moved by a pose. */
estoc_status estoc_mass_transform_by(estoc_mass_properties properties, estoc_pose pose, estoc_mass_properties *result);

/** Gives the same body at the density that gives it this mass. To keep the inertia instead, set the field. */
estoc_status estoc_mass_scaled_to_mass(estoc_mass_properties properties, double mass, estoc_mass_properties *result);

/** Gives the properties of several bodies together. */
estoc_status estoc_mass_sum(/* nullable */ const estoc_mass_properties *part_list, int64_t count,
                            estoc_mass_properties *result);

/** Gives what is left when a part is taken away. */
estoc_status estoc_mass_sub(estoc_mass_properties whole, estoc_mass_properties part, estoc_mass_properties *result);

/** Gives whether mass, centre and inertia matrix agree within a share of their sizes. */
estoc_status estoc_mass_approx_equals(estoc_mass_properties a, estoc_mass_properties b, double tolerance, bool *equal);

#endif
