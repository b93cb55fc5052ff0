//! Random arguments, drawn from a function's types alone.

use fastrand::Rng;

use super::shape::{Bytes, Kind, Shape};
use super::subject::{Global, Subject};

/// Few letters make for matches. Each set is what some function looks for.
const ALPHABETS: &[&[u8]] = &[
    b"ab",
    b"ab?",
    b"()[]x",
    b"()",
    b"0123456789",
    b"89",
    b" \t+-12",
    b"NSEW.",
    b"@AZ[`az{ \n\xe9",
];

pub struct Case {
    /// The globals come first.
    pub objects: Vec<Object>,
    pub arguments: Vec<Argument>,
}

pub struct Object {
    /// Of an element, or of the whole of a global.
    pub shape: Shape,
    pub bytes: Vec<Option<u8>>,
}

#[derive(Clone, Copy)]
pub enum Argument {
    Integer(i64),
    Pointer { object: usize, offset: usize },
}

impl Object {
    /// The list of its elements from `offset` on.
    pub fn rest(&self, offset: usize) -> Shape {
        (self.shape).times((self.bytes.len() - offset) / self.shape.size())
    }
}

impl Case {
    pub fn draw(rng: &mut Rng, subject: &Subject, globals: &[Global]) -> Self {
        let mut dice = Dice {
            length: rng.usize(0..=10),
            style: rng.usize(0..8),
            alphabet: ALPHABETS[rng.usize(..ALPHABETS.len())],
            leaves_gaps: rng.usize(..8) == 0,
            rng,
        };
        let mut objects = Vec::from_iter(globals.iter().map(|it| dice.object(&it.shape, 1)));
        let mut arguments = Vec::new();
        for (name, shape) in &subject.parameters {
            let is_end = name.starts_with("%last") || name == "%end";
            arguments.push(match (shape, arguments.last()) {
                (Shape::Pointer(element), Some(&Argument::Pointer { object, .. })) if is_end => {
                    let count = objects[object].bytes.len() / element.size();
                    let offset = dice.rng.usize(0..=count + 2).min(count) * element.size();
                    Argument::Pointer { object, offset }
                }
                (Shape::Pointer(element), _) => {
                    objects.push(dice.list(element));
                    let object = objects.len() - 1;
                    Argument::Pointer { object, offset: 0 }
                }
                (&Shape::Integer(kind, size), _) => Argument::Integer(dice.scalar(kind, size)),
                (Shape::List(..), _) => unreachable!("a struct is passed as its fields"),
            });
        }
        Self { objects, arguments }
    }

    /// What the view and its `-ok` are applied to.
    pub fn terms(&self, subject: &Subject) -> String {
        let parameters = self.arguments.iter().zip(&subject.parameters);
        let parameters = parameters.map(|(argument, (_, shape))| match *argument {
            Argument::Integer(value) => shape.argument(&value.to_le_bytes().map(Some)),
            Argument::Pointer { object, offset } => {
                let object = &self.objects[object];
                object.rest(offset).argument(&object.bytes[offset..])
            }
        });
        let globals = subject.globals.iter().map(|&it| &self.objects[it]);
        let terms = parameters.chain(globals.map(|it| it.shape.argument(&it.bytes)));
        terms.map(|term| format!(" '{term}")).collect()
    }
}

/// One case's choices. Its arguments share them, so that counts often fit lists and keys are found.
struct Dice<'a> {
    rng: &'a mut Rng,
    length: usize,
    style: usize,
    alphabet: &'a [u8],
    leaves_gaps: bool,
}

impl Dice<'_> {
    fn list(&mut self, element: &Shape) -> Object {
        let count = match self.rng.usize(..8) {
            0 => self.length.saturating_sub(1),
            1 => self.rng.usize(0..=self.length),
            2 => self.length + 1,
            // Enough for a fixed block or an output.
            3 | 4 => (256 / element.size()).clamp(self.length, 256),
            _ => self.length,
        };
        let mut list = self.object(element, count);
        if *element == Shape::Integer(Kind::Character, 1) && self.rng.usize(..8) > 0 {
            list.bytes.insert(count.min(2 * self.length), Some(0));
        }
        list
    }

    fn object(&mut self, shape: &Shape, count: usize) -> Object {
        let mut bytes = vec![None; count * shape.size()];
        self.fill(&shape.times(count), &mut bytes, 0);
        let shape = shape.clone();
        Object { shape, bytes }
    }

    fn fill(&mut self, shape: &Shape, bytes: &mut Bytes, index: usize) {
        match shape {
            Shape::List(_, parts) => {
                for (index, (offset, part)) in parts.iter().enumerate() {
                    self.fill(part, &mut bytes[*offset..], index);
                }
            }
            _ if self.leaves_gaps && self.rng.usize(..4) == 0 => {}
            &Shape::Integer(kind, size) => {
                let value = self.element(kind, size, index as i64);
                bytes[..size].copy_from_slice(&value.to_le_bytes().map(Some)[..size]);
            }
            Shape::Pointer(_) => unreachable!("no view reads a pointer"),
        }
    }

    fn element(&mut self, kind: Kind, size: usize, index: i64) -> i64 {
        match (kind, self.style) {
            (Kind::Boolean, _) => self.rng.i64(0..=1),
            (_, 0) => self.rng.i64(..),
            (Kind::Character, _) => self.letter(),
            (_, 1 | 2) => self.boundary(size),
            (_, 3) => self.rng.i64(-9..=9),
            // In order, and then a forest of parents.
            (_, 4) => index + self.rng.i64(0..=1),
            (_, 5) => self.rng.i64(0..=index),
            (_, 6) if size == 1 => self.letter(),
            _ => self.rng.i64(0..=8),
        }
    }

    fn scalar(&mut self, kind: Kind, size: usize) -> i64 {
        let length = self.length as i64;
        match (kind, self.rng.usize(..12)) {
            (Kind::Boolean, _) | (Kind::Character, 1..) => self.element(kind, size, 0),
            (_, 0) => self.rng.i64(..) >> self.rng.u32(..64),
            (_, 1 | 2) => self.boundary(size),
            (_, 3) => self.rng.i64(-2..=2),
            (_, 4) => self.rng.i64(0..=130),
            (_, 5) => self.element(kind, size, length / 2),
            (_, 6) => length - 1,
            (_, 7 | 8) => self.rng.i64(0..=length),
            _ => length,
        }
    }

    /// Beside 0, the ends of the signed range, or another power of two.
    fn boundary(&mut self, size: usize) -> i64 {
        let top = 8 * size as u32 - 1;
        let middle: i64 = match self.rng.usize(..4) {
            0 => 0,
            1 => 1 << self.rng.u32(..top),
            _ => 1 << top,
        };
        middle.wrapping_add(self.rng.i64(-1..=1))
    }

    fn letter(&mut self) -> i64 {
        self.alphabet[self.rng.usize(..self.alphabet.len())].into()
    }
}
