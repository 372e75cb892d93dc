//! What can be stepped through: the inference of a program, or the unification of equations.

use typewalk_core::Trace;
use typewalk_core::view::bench::Bench;
use typewalk_core::view::worksheet::Heading;
use typewalk_core::view::{Frame, FrameRequest, Overview};

pub trait Steps {
    fn steps(&self) -> u32;
    fn overview(&self) -> Overview;
    fn frame(&self, request: FrameRequest) -> Frame;
    fn definition_at(&self, step: u32) -> u32;
    fn heading(&self, step: u32) -> Option<Heading>;
}

macro_rules! by_its_own_methods {
    ($($name:ident),+) => {$(
        impl Steps for $name {
            fn steps(&self) -> u32 {
                $name::steps(self)
            }

            fn overview(&self) -> Overview {
                $name::overview(self)
            }

            fn frame(&self, request: FrameRequest) -> Frame {
                $name::frame(self, request)
            }

            fn definition_at(&self, step: u32) -> u32 {
                $name::definition_at(self, step)
            }

            fn heading(&self, step: u32) -> Option<Heading> {
                $name::heading(self, step)
            }
        }
    )+};
}

by_its_own_methods!(Trace, Bench);
