//! Builds and steps rapier's worlds, with its default settings, on the calling thread. The caller is `Rapier.java`,
//! which gives every pose as a position and a quaternion, in the plane too.
//!
//! Every function trusts its pointers to hold as many elements as its counts say.
#![allow(clippy::missing_safety_doc)]

/// What a world of either dimension has, as functions with these names. `from_row` and `to_row` convert its poses.
macro_rules! world_functions {
    ($new:ident, $free:ident, $ball:ident, $body:ident, $step:ident, $poses:ident) => {
        /// Shapes and bodies are named by their place in the order added.
        #[derive(Default)]
        pub struct World {
            physics: PhysicsWorld,
            shapes: Vec<SharedShape>,
            bodies: Vec<RigidBodyHandle>,
        }

        #[no_mangle]
        pub extern "C" fn $new(dt: f64, substeps: usize) -> Box<World> {
            let mut world = Box::<World>::default();
            world.physics.integration_parameters.dt = dt as f32;
            world.physics.integration_parameters.num_solver_iterations = substeps;
            world
        }

        #[no_mangle]
        pub extern "C" fn $free(_world: Box<World>) {}

        #[no_mangle]
        pub extern "C" fn $ball(world: &mut World, radius: f64) {
            world.shapes.push(SharedShape::ball(radius as f32));
        }

        #[no_mangle]
        pub extern "C" fn $body(world: &mut World, shape: usize, pose: &crate::Row, fixed: bool, friction: f64) {
            let body = if fixed { RigidBodyBuilder::fixed() } else { RigidBodyBuilder::dynamic() };
            let collider = ColliderBuilder::new(world.shapes[shape].clone()).density(1.0).friction(friction as f32);
            let (handle, _) = world.physics.insert(body.pose(from_row(pose)).can_sleep(false), collider);
            world.bodies.push(handle);
        }

        #[no_mangle]
        pub extern "C" fn $step(world: &mut World) {
            world.physics.step();
        }

        #[no_mangle]
        pub unsafe extern "C" fn $poses(world: &World, rows: *mut crate::Row) {
            for (row, &handle) in std::slice::from_raw_parts_mut(rows, world.bodies.len()).iter_mut().zip(&world.bodies)
            {
                *row = to_row(world.physics.bodies[handle].position());
            }
        }
    };
}

/// A position and a quaternion.
type Row = [f64; 7];

mod plane;
mod space;
