//! Runs sections and booleans through parry, in double precision. `CutRows.java` is the caller.
//!
//! Every function trusts its pointers to hold as many elements as its counts say.
#![allow(clippy::missing_safety_doc)]

use parry3d_f64::math::{Pose, Rotation, Vector};
use parry3d_f64::query::IntersectResult;
use parry3d_f64::shape::{Polyline, TriMesh, TriMeshFlags};
use parry3d_f64::transformation::intersect_meshes;
use std::slice::from_raw_parts;

/// A mesh, and the answers of the last turn, which are measured after the clock has stopped.
pub struct Work {
    mesh: TriMesh,
    sections: Vec<Polyline>,
    common: Option<TriMesh>,
}

/// Builds a mesh with the topology and normals that booleans need, or returns null. It is never freed.
#[no_mangle]
pub unsafe extern "C" fn cuts_build(
    vertices: *const [f64; 3],
    vertex_count: usize,
    faces: *const [u32; 3],
    face_count: usize,
) -> *mut Work {
    let vertices = from_raw_parts(vertices, vertex_count).iter().map(|&point| Vector::from(point)).collect();
    let flags = TriMeshFlags::HALF_EDGE_TOPOLOGY | TriMeshFlags::ORIENTED;
    match TriMesh::with_flags(vertices, from_raw_parts(faces, face_count).to_vec(), flags) {
        Ok(mesh) => Box::into_raw(Box::new(Work { mesh, sections: Vec::new(), common: None })),
        Err(_) => std::ptr::null_mut(),
    }
}

/// Frees the last answers.
#[no_mangle]
pub extern "C" fn cuts_forget(work: &mut Work) {
    work.sections.clear();
    work.common = None;
}

/// Finds the sections by planes across z.
#[no_mangle]
pub unsafe extern "C" fn cuts_sections(work: &mut Work, offsets: *const f64, count: usize, tolerance: f64) {
    for &offset in from_raw_parts(offsets, count) {
        if let IntersectResult::Intersect(lines) = work.mesh.intersection_with_local_plane(Vector::Z, offset, tolerance)
        {
            work.sections.push(lines);
        }
    }
}

/// Returns the bits of the sections' total length.
#[no_mangle]
pub extern "C" fn cuts_length(work: &Work) -> u64 {
    work.sections.iter().flat_map(Polyline::segments).map(|segment| segment.length()).sum::<f64>().to_bits()
}

/// Intersects the mesh with itself at a pose: x, y, z and a quaternion.
#[no_mangle]
pub extern "C" fn cuts_intersect(work: &mut Work, pose: &[f64; 7]) {
    let [x, y, z, i, j, k, w] = *pose;
    let pose = Pose::from_parts(Vector::new(x, y, z), Rotation::from_xyzw(i, j, k, w));
    work.common = intersect_meshes(&Pose::IDENTITY, &work.mesh, false, &pose, &work.mesh, false).ok().flatten();
}

/// Returns the bits of the intersection's volume, which is NaN if there was a failure.
#[no_mangle]
pub extern "C" fn cuts_volume(work: &Work) -> u64 {
    let volume = |mesh: &TriMesh| mesh.triangles().map(|face| face.a.dot(face.b.cross(face.c))).sum::<f64>() / 6.0;
    work.common.as_ref().map_or(f64::NAN, volume).to_bits()
}
