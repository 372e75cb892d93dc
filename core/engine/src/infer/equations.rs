//! Unification with no program around it.

use super::robinson::{self, Posed};
use super::{Inference, Outcome, PhraseError, Run, position};
use crate::Algorithm;
use crate::kernel::{Form, Kernel, NodeId, Rules};
use crate::log::{Reason, Role};
use crate::types::{Label, Level};

impl Inference {
    /// Solves a kernel of [`crate::kernel::equations`]. The equations are there from step 0.
    pub fn of_equations(kernel: &Kernel, rules: Rules, max_steps: usize) -> Inference {
        let mut run = Run::new(kernel, rules, max_steps);
        let start = position(&run);
        run.graph.now = Some(0);
        for (binder, _) in kernel.binders.iter() {
            let unknown = run.graph.variable(Label::Written(binder), NodeId(0), Level::TOP);
            run.assign(binder, unknown);
        }
        let mut posed = Vec::new();
        for (node, content) in kernel.nodes.iter() {
            let Form::Primitive(signature, _) = content.form else { continue };
            let sides = run.build(kernel.primitives[signature].result, &mut Vec::new(), node);
            let &[left, right] = run.graph.arguments(sides) else { continue };
            let reason = Reason { node, role: Role::Given };
            posed.push(Posed { left, right, reason, equation: run.pose(left, right, reason, None) });
        }
        run.graph.now = Some(1);
        let failure = robinson::solve(&mut run, posed).err().map(PhraseError::Solve);
        let outcomes = vec![Outcome { failure, start, end: position(&run) }];
        let Run { graph, typing, log, .. } = run;
        Inference { rules, algorithm: Algorithm::Wand, graph, typing, log, outcomes }
    }
}
