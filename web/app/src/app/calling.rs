//! The call to run: its function, and its arguments in the source's terms or in LLVM's.

use ll2acl2_protocol::{Choice, Parameter, Radix, Signature, Word};

use super::App;

impl App {
    pub fn signature(&self) -> Option<&Signature> {
        let name = self.work.call.function.as_ref()?;
        let mut all = self.translation.functions.iter();
        all.find(|it| it.name == *name)
    }

    /// Those that the work's arguments are for.
    pub fn parameters(&self) -> &[Parameter] {
        let Some(signature) = self.signature() else {
            return &[];
        };
        let typed = signature.source_parameters.as_ref();
        typed
            .filter(|_| self.work.call.source_types)
            .unwrap_or(&signature.parameters)
    }

    /// The first whose argument is yet to be typed.
    pub fn empty_parameter(&self) -> Option<&Parameter> {
        let mut pairs = self.parameters().iter().zip(&self.work.call.arguments);
        Some(pairs.find(|it| it.1.trim().is_empty())?.0)
    }

    /// Unless the user has chosen, the type of the first array or string argument.
    pub fn word(&self) -> Word {
        let mut pairs = self.work.call.arguments.iter().zip(self.parameters());
        let implied = pairs.find_map(|(text, parameter)| match text.trim().split_once('[') {
            _ if text.trim().starts_with('"') => Some(Word::Text),
            Some(("", _)) if parameter.ty == "ptr" || parameter.ty.contains("long") => {
                Some(Word::I64)
            }
            array => array.map(|(element, _)| Word::from_key(element.trim())),
        });
        self.run.word.or(implied).unwrap_or_default()
    }

    /// Gives each parameter an argument, after the function or its text has changed.
    pub(super) fn fit_arguments(&mut self) {
        let Some(signature) = self.signature() else {
            return;
        };
        // With no arguments, older work has no meaning to keep.
        self.work.call.source_types |=
            !signature.parameters.is_empty() && self.work.call.arguments.is_empty();
        let zeros = Vec::from_iter(self.parameters().iter().map(|it| it.zero.clone()));
        let arguments = &mut self.work.call.arguments;
        arguments.resize(zeros.len(), "NULL".into());
        for (argument, zero) in arguments.iter_mut().zip(zeros) {
            // The zero of the parameter's last type may be no value of this one.
            if matches!(argument.as_str(), "NULL" | "{}") || argument == "0" && zero == "{}" {
                *argument = zero;
            }
        }
    }

    pub(super) fn set_argument(&mut self, index: usize, text: String) {
        let is_alike = self.signature().is_some_and(|it| {
            let typed = it.source_parameters.as_deref();
            typed.is_some_and(|all| {
                all.len() == it.parameters.len() && all.iter().all(|it| it.zero != "{}")
            })
        });
        if is_alike {
            self.adopt_source_types();
        }
        if let Some(argument) = self.work.call.arguments.get_mut(index) {
            *argument = text;
        }
    }

    /// Older work has LLVM's arguments, in which `[1, 2]` has 64-bit elements. Once the user changes
    /// the call or the C, it follows the source's types, and what was typed keeps its meaning.
    pub(super) fn adopt_source_types(&mut self) {
        let call = &mut self.work.call;
        if std::mem::replace(&mut call.source_types, true) {
            return;
        }
        for argument in call
            .arguments
            .iter_mut()
            .filter(|it| it.trim_start().starts_with('['))
        {
            *argument = format!("i64{}", argument.trim_start());
        }
        if self.work.view.radix == Radix::Unsigned {
            self.work.view.radix = Radix::ByType;
        }
    }
}
