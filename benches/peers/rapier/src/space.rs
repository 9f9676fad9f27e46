//! Worlds in space, with their joints, characters and rays.

use rapier3d::control::{CharacterAutostep, CharacterLength::Absolute, KinematicCharacterController};
use rapier3d::prelude::*;
use std::slice::{from_raw_parts, from_raw_parts_mut};

world_functions!(new3, free3, ball3, body3, step3, poses3);

fn from_row(row: &crate::Row) -> Pose {
    let [x, y, z, i, j, k, w] = row.map(|value| value as f32);
    Pose::from_parts(Vector::new(x, y, z), Rotation::from_xyzw(i, j, k, w))
}

fn to_row(pose: &Pose) -> crate::Row {
    let ([x, y, z], [i, j, k, w]) = (pose.translation.to_array(), pose.rotation.to_array());
    [x, y, z, i, j, k, w].map(f64::from)
}

unsafe fn narrow(vectors: *const [f64; 3], count: usize) -> Vec<Vector> {
    from_raw_parts(vectors, count).iter().map(|vector| vector.map(|value| value as f32).into()).collect()
}

#[no_mangle]
pub extern "C" fn cuboid3(world: &mut World, x: f64, y: f64, z: f64) {
    world.shapes.push(SharedShape::cuboid(x as f32, y as f32, z as f32));
}

#[no_mangle]
pub extern "C" fn capsule3(world: &mut World, half_height: f64, radius: f64) {
    world.shapes.push(SharedShape::capsule_y(half_height as f32, radius as f32));
}

#[no_mangle]
pub extern "C" fn cylinder3(world: &mut World, half_height: f64, radius: f64) {
    world.shapes.push(SharedShape::cylinder(half_height as f32, radius as f32));
}

#[no_mangle]
pub unsafe extern "C" fn hull3(world: &mut World, points: *const [f64; 3], count: usize) {
    world.shapes.push(SharedShape::convex_hull(&narrow(points, count)).expect("the points span a volume"));
}

#[no_mangle]
pub unsafe extern "C" fn mesh3(
    world: &mut World,
    vertices: *const [f64; 3],
    vertex_count: usize,
    faces: *const [u32; 3],
    face_count: usize,
) {
    let faces = from_raw_parts(faces, face_count).to_vec();
    world.shapes.push(SharedShape::trimesh(narrow(vertices, vertex_count), faces).expect("the mesh has faces"));
}

/// Joins two bodies at a frame in world space. They turn about its X within the limits, and swing away from it within
/// the cone. A cone of 0 makes a hinge, and an infinite limit or cone is none.
#[no_mangle]
pub extern "C" fn joint3(
    world: &mut World,
    first: usize,
    second: usize,
    frame: &crate::Row,
    lower: f64,
    upper: f64,
    cone: f64,
    contacts: bool,
) {
    let (first, second) = (world.bodies[first], world.bodies[second]);
    let local = |body: RigidBodyHandle| world.physics.bodies[body].position().inv_mul(&from_row(frame));
    let locked = if cone == 0.0 { JointAxesMask::LOCKED_REVOLUTE_AXES } else { JointAxesMask::LOCKED_SPHERICAL_AXES };
    let mut joint = GenericJointBuilder::new(locked)
        .local_frame1(local(first))
        .local_frame2(local(second))
        .contacts_enabled(contacts);
    if lower.is_finite() {
        joint = joint.limits(JointAxis::AngX, [lower as f32, upper as f32]);
    }
    if cone > 0.0 && cone.is_finite() {
        joint =
            joint.coupled_axes(JointAxesMask::ANG_Y | JointAxesMask::ANG_Z).limits(JointAxis::AngY, [0.0, cone as f32]);
    }
    world.physics.insert_impulse_joint(first, second, joint);
}

/// Moves each character once, by its own translation. They are not in the world, so they pass through each other.
#[no_mangle]
pub unsafe extern "C" fn walk3(
    world: &World,
    shape: usize,
    poses: *mut crate::Row,
    translations: *const [f64; 3],
    count: usize,
    gap: f64,
    step_height: f64,
    snap_distance: f64,
) {
    let controller = KinematicCharacterController {
        offset: Absolute(gap as f32),
        autostep: Some(CharacterAutostep { max_height: Absolute(step_height as f32), ..Default::default() }),
        snap_to_ground: Some(Absolute(snap_distance as f32)),
        ..Default::default()
    };
    let (queries, dt) = (world.physics.query_pipeline(), world.physics.integration_parameters.dt);
    for (row, translation) in from_raw_parts_mut(poses, count).iter_mut().zip(narrow(translations, count)) {
        let mut pose = from_row(row);
        pose.translation +=
            controller.move_shape(dt, &queries, &*world.shapes[shape], &pose, translation, |_| {}).translation;
        *row = to_row(&pose);
    }
}

/// A miss gets an infinite t and collider -1.
#[no_mangle]
pub unsafe extern "C" fn cast3(
    world: &World,
    origins: *const [f32; 3],
    directions: *const [f32; 3],
    count: usize,
    t: *mut f32,
    colliders: *mut u32,
) {
    let (origins, directions) = (from_raw_parts(origins, count), from_raw_parts(directions, count));
    let (t, colliders) = (from_raw_parts_mut(t, count), from_raw_parts_mut(colliders, count));
    let queries = world.physics.query_pipeline();
    for index in 0..count {
        let hit = queries.cast_ray(&Ray::new(origins[index].into(), directions[index].into()), f32::MAX, true);
        (colliders[index], t[index]) =
            hit.map_or((u32::MAX, f32::INFINITY), |(collider, found)| (collider.into_raw_parts().0, found));
    }
}
