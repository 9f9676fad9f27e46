//! Runs parry's voxelization and V-HACD, on the calling thread. `VoxelRows.java` is the caller.
//!
//! Every function trusts its pointers to hold as many elements as its counts say.
#![allow(clippy::missing_safety_doc)]

use parry3d::math::Vector;
use parry3d::transformation::vhacd::{VHACDParameters, VHACD};
use parry3d::transformation::voxelization::{FillMode, VoxelSet, VoxelizedVolume};
use std::hint::black_box;
use std::slice::from_raw_parts;

const FLOOD: FillMode = FillMode::FloodFill { detect_cavities: false };

/// A mesh, and the vertices of the hulls that it was last decomposed into.
pub struct Mesh {
    vertices: Vec<Vector>,
    faces: Vec<[u32; 3]>,
    hulls: Vec<Vec<Vector>>,
}

#[no_mangle]
pub unsafe extern "C" fn voxels_mesh(
    vertices: *const [f32; 3],
    vertex_count: usize,
    faces: *const [u32; 3],
    face_count: usize,
) -> Box<Mesh> {
    Box::new(Mesh {
        vertices: from_raw_parts(vertices, vertex_count).iter().map(|&vertex| vertex.into()).collect(),
        faces: from_raw_parts(faces, face_count).to_vec(),
        hulls: Vec::new(),
    })
}

/// Makes the dense volume alone, which is the least that parry can do.
#[no_mangle]
pub extern "C" fn voxels_fill(mesh: &Mesh, resolution: usize) {
    black_box(VoxelizedVolume::voxelize(&mesh.vertices, &mesh.faces, resolution as u32, FLOOD, false));
}

/// Writes the volume of the solid cells.
#[no_mangle]
pub extern "C" fn voxels_volume(mesh: &Mesh, resolution: usize, volume: &mut f64) {
    *volume = VoxelSet::voxelize(&mesh.vertices, &mesh.faces, resolution as u32, FLOOD, false).compute_volume().into();
}

/// Decomposes with the default parameters, whose resolution is 64, and returns the number of exact hulls.
#[no_mangle]
pub extern "C" fn voxels_decompose(mesh: &mut Mesh) -> usize {
    let parts = VHACD::decompose(&VHACDParameters::default(), &mesh.vertices, &mesh.faces, true);
    mesh.hulls = parts.compute_exact_convex_hulls(&mesh.vertices, &mesh.faces).into_iter().map(|hull| hull.0).collect();
    mesh.hulls.len()
}

#[no_mangle]
pub extern "C" fn voxels_hull_size(mesh: &Mesh, hull: usize) -> usize {
    mesh.hulls[hull].len()
}

#[no_mangle]
pub unsafe extern "C" fn voxels_hull(mesh: &Mesh, hull: usize, vertices: *mut [f32; 3]) {
    for (index, &vertex) in mesh.hulls[hull].iter().enumerate() {
        *vertices.add(index) = vertex.into();
    }
}
