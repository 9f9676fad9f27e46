//! Runs batches of rays and points on parry's composite shapes, in double, on the calling thread. The caller is
//! `CompositeRows.java`, and shapes live until its process ends.
//!
//! Every function trusts its pointers to hold as many elements as its counts say.
#![allow(clippy::missing_safety_doc)]

use parry2d_f64 as flat;
use parry3d_f64::math::{Pose, Rotation, Vector};
use parry3d_f64::query::{PointQuery, Ray, RayCast};
use parry3d_f64::shape::{CompositeShapeRef, Compound, HeightField, SharedShape};
use parry3d_f64::utils::Array2;
use std::slice::{from_raw_parts, from_raw_parts_mut};

pub enum Composite {
    Compound(Compound),
    Field(HeightField),
    Line(flat::shape::Polyline),
}

fn in_plane(vector: Vector) -> flat::math::Vector {
    flat::math::Vector::new(vector.x, vector.y)
}

impl Composite {
    /// The part and t, by the call that works out the least besides.
    fn cast(&self, ray: &Ray) -> Option<(u32, f64)> {
        match self {
            Self::Compound(shape) => CompositeShapeRef(shape).cast_local_ray(ray, f64::MAX, true),
            Self::Field(shape) => {
                shape.cast_local_ray_and_get_normal(ray, f64::MAX, false).map(|hit| (hit.subshape, hit.time_of_impact))
            }
            Self::Line(shape) => {
                let ray = flat::query::Ray::new(in_plane(ray.origin), in_plane(ray.dir));
                flat::shape::CompositeShapeRef(shape).cast_local_ray(&ray, f64::MAX, false)
            }
        }
    }

    /// A height field does not say which part it found.
    fn project(&self, point: Vector) -> Option<(u32, Vector)> {
        match self {
            Self::Compound(shape) => CompositeShapeRef(shape)
                .project_local_point(point, f64::MAX, true)
                .map(|(part, found)| (part, found.point)),
            Self::Field(shape) => Some((0, shape.project_local_point(point, false).point)),
            Self::Line(shape) => flat::shape::CompositeShapeRef(shape)
                .project_local_point(in_plane(point), f64::MAX, false)
                .map(|(part, found)| (part, Vector::new(found.point.x, found.point.y, 0.0))),
        }
    }
}

/// Puts the five shapes of the mixed scene in turn at poses given as a position and a quaternion.
#[no_mangle]
pub unsafe extern "C" fn compound(
    poses: *const [f64; 7],
    count: usize,
    hull: *const [f64; 3],
    hull_count: usize,
) -> Box<Composite> {
    let hull: Vec<Vector> = from_raw_parts(hull, hull_count).iter().map(|&point| point.into()).collect();
    let shapes = [
        SharedShape::cuboid(0.4, 0.4, 0.4),
        SharedShape::ball(0.5),
        SharedShape::capsule_y(0.3, 0.3),
        SharedShape::cylinder(0.4, 0.4),
        SharedShape::convex_hull(&hull).expect("the points span a volume"),
    ];
    let poses = from_raw_parts(poses, count)
        .iter()
        .map(|&[x, y, z, i, j, k, w]| Pose::from_parts(Vector::new(x, y, z), Rotation::from_xyzw(i, j, k, w)));
    Box::new(Composite::Compound(Compound::new(poses.zip(shapes.into_iter().cycle()).collect())))
}

/// A square field of unit cells, from heights given row after row.
#[no_mangle]
pub unsafe extern "C" fn height_field(heights: *const f64, side: usize) -> Box<Composite> {
    let heights = from_raw_parts(heights, side * side);
    let grid = Array2::from_fn(side, side, |row, column| heights[row * side + column]);
    let width = (side - 1) as f64;
    Box::new(Composite::Field(HeightField::new(grid, Vector::new(width, 1.0, width))))
}

#[no_mangle]
pub unsafe extern "C" fn closed_polyline(vertices: *const [f64; 2], count: usize) -> Box<Composite> {
    let vertices = from_raw_parts(vertices, count).iter().map(|&vertex| vertex.into()).collect();
    let segments = (0..count as u32).map(|start| [start, (start + 1) % count as u32]).collect();
    Box::new(Composite::Line(flat::shape::Polyline::new(vertices, Some(segments))))
}

fn widen(vector: [f32; 3]) -> Vector {
    vector.map(f64::from).into()
}

/// A miss gets an infinite t and part -1.
#[no_mangle]
pub unsafe extern "C" fn cast(
    shape: &Composite,
    origins: *const [f32; 3],
    directions: *const [f32; 3],
    count: usize,
    t: *mut f32,
    parts: *mut u32,
) {
    let (origins, directions) = (from_raw_parts(origins, count), from_raw_parts(directions, count));
    let (t, parts) = (from_raw_parts_mut(t, count), from_raw_parts_mut(parts, count));
    for index in 0..count {
        let ray = Ray::new(widen(origins[index]), widen(directions[index]));
        let (part, found) = shape.cast(&ray).unwrap_or((u32::MAX, f64::INFINITY));
        (parts[index], t[index]) = (part, found as f32);
    }
}

#[no_mangle]
pub unsafe extern "C" fn project(
    shape: &Composite,
    points: *const [f32; 3],
    count: usize,
    distances: *mut f32,
    parts: *mut u32,
    closest: *mut [f32; 3],
) {
    let (distances, parts) = (from_raw_parts_mut(distances, count), from_raw_parts_mut(parts, count));
    let closest = from_raw_parts_mut(closest, count);
    for (index, &point) in from_raw_parts(points, count).iter().enumerate() {
        let (part, found) = shape.project(widen(point)).unwrap_or((u32::MAX, Vector::NAN));
        distances[index] = found.distance(widen(point)) as f32;
        parts[index] = part;
        closest[index] = found.to_array().map(|coordinate| coordinate as f32);
    }
}
