//! How to read a call of a view's function off a run of the model.

use ll2acl2_model::{FunctionId, ProcedureId, VarId};
use num_traits::Signed;

use crate::print::parameter_names;
use crate::unit::{Form, Formal, ObjectKind, Role, Unit, Variant};

#[derive(Clone, Debug)]
pub struct Head {
    pub procedure: ProcedureId,
    /// The model's function at whose start it is called, if that is not the driver.
    pub function: Option<FunctionId>,
    pub name: String,
    pub arguments: Vec<Argument>,
}

#[derive(Clone, Debug)]
pub enum Argument {
    Integer {
        var: VarId,
        signed: bool,
    },
    Truth(VarId),
    /// How many elements of this size the pointer lies past the parameter `start`.
    Index {
        pointer: VarId,
        start: VarId,
        size: u64,
    },
    /// A list, or something else that goes by its parameter's name.
    Named(String),
}

pub(crate) fn of(variant: &Variant) -> impl Iterator<Item = Head> {
    let units = variant.order.iter().map(|&index| &variant.units[index]);
    // A part may start in the middle of one of the model's functions, where no call is made.
    let called =
        units.filter(|it| !matches!(it.interface.role, Role::Part(_)) || it.rest.is_none());
    called.map(|unit| {
        let inputs = variant.inputs(&unit.interface).into_iter();
        let named = inputs.zip(parameter_names(variant, unit));
        let read = |(input, name)| argument(variant, unit, input).unwrap_or(Argument::Named(name));
        Head {
            procedure: variant.key.procedure,
            function: unit.function,
            name: unit.interface.view.clone(),
            arguments: named.map(read).collect(),
        }
    })
}

fn argument(variant: &Variant, unit: &Unit, input: Formal) -> Option<Argument> {
    let Formal::Value(var, _) = input else {
        return None;
    };
    match unit.interface.forms.get(&var)? {
        // A wider range has several numbers with the same bits.
        Form::Int(range) => {
            let signed = range.low.is_negative();
            let is_one_number = range.is(crate::range::Sign::of(signed));
            is_one_number.then_some(Argument::Integer { var, signed })
        }
        Form::Truth => Some(Argument::Truth(var)),
        Form::Pointer(aim) => match (&variant.objects[aim.object].kind, &aim.strides[..]) {
            (&ObjectKind::Param(start), &[size]) if aim.offset == 0 => Some(Argument::Index {
                pointer: var,
                start,
                size,
            }),
            _ => None,
        },
        _ => None,
    }
}
