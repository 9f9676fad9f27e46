//! Worlds in the plane z = 0.

use rapier2d::prelude::*;

world_functions!(new2, free2, ball2, body2, step2, poses2);

fn from_row(&[x, y, _, _, _, k, w]: &crate::Row) -> Pose {
    Pose::new(Vector::new(x as f32, y as f32), 2.0 * k.atan2(w) as f32)
}

fn to_row(pose: &Pose) -> crate::Row {
    let (k, w) = (f64::from(pose.rotation.angle()) / 2.0).sin_cos();
    [pose.translation.x.into(), pose.translation.y.into(), 0.0, 0.0, 0.0, k, w]
}

#[no_mangle]
pub extern "C" fn cuboid2(world: &mut World, x: f64, y: f64, _z: f64) {
    world.shapes.push(SharedShape::cuboid(x as f32, y as f32));
}
