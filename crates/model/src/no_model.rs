//! Refusing by name.

/// Names what has no model, so that it reads on from "it uses".
pub(crate) struct NoModel(pub String);
pub(crate) type Lowered<T> = Result<T, NoModel>;

pub(crate) fn no_model<T>(what: impl Into<String>) -> Lowered<T> {
    Err(NoModel(what.into()))
}

impl From<NoModel> for crate::Unmodelled {
    fn from(NoModel(what): NoModel) -> Self {
        Self::Uses(what)
    }
}
