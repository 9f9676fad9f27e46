//! Asks parry about two shapes at many poses, on the calling thread. `PairRows.java` is the caller.
//!
//! Every function trusts its pointers to hold as many elements as its counts say.
#![allow(clippy::missing_safety_doc)]

use parry3d_f64::math::{Pose, Rotation, Vector};
use parry3d_f64::query::{self, ShapeCastOptions};
use parry3d_f64::shape::SharedShape;
use std::slice::{from_raw_parts, from_raw_parts_mut};

/// The first shape stays at the origin, and the second takes each of the poses.
pub struct Work {
    first: SharedShape,
    second: SharedShape,
    origin: Pose,
    poses: Vec<Pose>,
}

unsafe fn points(numbers: *const f64, length: usize) -> Vec<Vector> {
    from_raw_parts(numbers, length).chunks(3).map(Vector::from_slice).collect()
}

/// Makes a ball, a cuboid, a capsule, a cylinder or a hull, for the kinds 0 to 4.
#[no_mangle]
pub unsafe extern "C" fn pairs_convex(kind: usize, numbers: *const f64, length: usize) -> *mut SharedShape {
    let n = from_raw_parts(numbers, length);
    Box::into_raw(Box::new(match kind {
        0 => SharedShape::ball(n[0]),
        1 => SharedShape::cuboid(n[0], n[1], n[2]),
        2 => SharedShape::capsule_y(n[0], n[1]),
        3 => SharedShape::cylinder(n[0], n[1]),
        _ => SharedShape::convex_hull(&points(numbers, length)).expect("the points are flat"),
    }))
}

#[no_mangle]
pub unsafe extern "C" fn pairs_mesh(
    vertices: *const f64,
    length: usize,
    faces: *const [u32; 3],
    face_count: usize,
) -> *mut SharedShape {
    let mesh = SharedShape::trimesh(points(vertices, length), from_raw_parts(faces, face_count).to_vec());
    Box::into_raw(Box::new(mesh.expect("parry refused the mesh")))
}

#[no_mangle]
pub unsafe extern "C" fn pairs_work(
    first: &SharedShape,
    second: &SharedShape,
    poses: *const [f64; 7],
    count: usize,
) -> *mut Work {
    let pose = |p: &[f64; 7]| Pose::from_parts(Vector::from_slice(p), Rotation::from_slice(&p[3..]));
    let poses = from_raw_parts(poses, count).iter().map(pose).collect();
    Box::into_raw(Box::new(Work { first: first.clone(), second: second.clone(), origin: Pose::IDENTITY, poses }))
}

unsafe fn each(work: &Work, values: *mut f64, mut answer: impl FnMut(usize, &Pose) -> f64) {
    for (index, (pose, value)) in work.poses.iter().zip(from_raw_parts_mut(values, work.poses.len())).enumerate() {
        *value = answer(index, pose);
    }
}

/// Writes 0 where the shapes intersect, and 1 elsewhere.
#[no_mangle]
pub unsafe extern "C" fn pairs_intersection(w: &Work, values: *mut f64, _: *mut [Vector; 3]) {
    each(w, values, |_, pose| {
        f64::from(!query::intersection_test(&w.origin, &*w.first, pose, &*w.second).unwrap().intersecting)
    });
}

#[no_mangle]
pub unsafe extern "C" fn pairs_distance(w: &Work, values: *mut f64, _: *mut [Vector; 3]) {
    each(w, values, |_, pose| query::distance(&w.origin, &*w.first, pose, &*w.second).unwrap().distance);
}

/// With a margin of 0.1. The details are both points and the normal.
#[no_mangle]
pub unsafe extern "C" fn pairs_contact(w: &Work, values: *mut f64, details: *mut [Vector; 3]) {
    each(w, values, |index, pose| {
        query::contact(&w.origin, &*w.first, pose, &*w.second, 0.1).unwrap().map_or(f64::INFINITY, |contact| {
            *details.add(index) = [contact.point1, contact.point2, contact.normal1];
            contact.dist
        })
    });
}

/// The first shape reaches the second's centre at t = 1.
#[no_mangle]
pub unsafe extern "C" fn pairs_cast(w: &Work, values: *mut f64, details: *mut [Vector; 3]) {
    let options = ShapeCastOptions::default();
    each(w, values, |index, pose| {
        let hit = query::cast_shapes(&w.origin, pose.translation, &*w.first, pose, Vector::ZERO, &*w.second, options);
        hit.unwrap().map_or(f64::INFINITY, |hit| {
            *details.add(index) = [hit.witness1, hit.witness2, hit.normal1];
            hit.time_of_impact
        })
    });
}
