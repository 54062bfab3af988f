//! The options of the pumping view.

use crate::inputs::action::ViewAssignment;
use crate::inputs::options::{Choice, Expected, Value, options};
use crate::inputs::route::Route;
use cflab_core::pumping::{Division, Letters, Role};
use serde::{Deserialize, Serialize};
use strum::{EnumMessage, IntoStaticStr, VariantArray};

options! {
    pub struct Options, enum Set {
        show: Show = Show("show", Visit),
        tree_in: TreeIn = TreeIn("in", Problem),
        look: TreeLook = Look("look", Problem),
        /// Which repeat is pumped: which pair of nodes with the same variable on one path.
        repeat: usize = Repeat("pair", Selection),
        /// The side that the user plays in the game.
        side: Side = Side("side", Problem),
        /// The constant of the game, once the user has chosen one.
        n: Option<usize> = N("n", Selection),
        /// The challenger's word, as typed.
        pattern: String = Pattern("z-pattern", Problem),
        cuts: Option<Cuts> = Cuts("cuts", Selection),
        /// The case of a proof in which the cuts were moved.
        cut_case: usize = CutCase("cut-case", Selection),
        /// In the game, the challenger's i. On the lemma's tree, the highest i that is shown.
        exponent: Option<usize> = Exponent("i", Selection),
        parts: PartNames = Parts("parts", Preference),
        constant: ConstantName = Constant("constant", Preference),
    }
}

impl ViewAssignment for Set {
    const ROUTE: Route = Route::Pumping;
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Show {
    #[default]
    #[strum(message = "why the lemma holds", detailed_message = "on a tree of your grammar")]
    Lemma,
    #[strum(message = "the game", detailed_message = "on any language")]
    Game,
    #[strum(message = "a proof for every n", detailed_message = "that a set is not context-free")]
    Proof,
}

impl Choice for Show {}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "lowercase")]
pub enum PartNames {
    #[default]
    #[strum(message = "uvwxy")]
    Uvwxy,
    #[strum(message = "uvxyz")]
    Uvxyz,
}

impl Choice for PartNames {}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "lowercase")]
pub enum ConstantName {
    #[default]
    #[strum(message = "n")]
    N,
    #[strum(message = "p")]
    P,
    #[strum(message = "m")]
    M,
}

impl Choice for ConstantName {}

impl Options {
    pub fn letters(&self) -> Letters {
        match self.parts {
            PartNames::Uvwxy => Letters::uvwxy(self.constant.into()),
            PartNames::Uvxyz => Letters::uvxyz(self.constant.into()),
        }
    }
}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum TreeIn {
    /// The user's grammar if a variable repeats in the word's tree there, and else the normal form.
    #[default]
    Either,
    #[strum(message = "normal form", detailed_message = "as in the proof")]
    NormalForm,
    #[strum(message = "your grammar")]
    Given,
}

impl Choice for TreeIn {}

/// How the three pieces are drawn.
#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum TreeLook {
    /// A small tree as it is, and a large one as a sketch.
    #[default]
    Either,
    #[strum(message = "on the tree")]
    Whole,
    #[strum(message = "as a sketch", detailed_message = "just its three pieces")]
    Sketch,
}

impl Choice for TreeLook {}

#[derive(
    Clone,
    Copy,
    Debug,
    Default,
    PartialEq,
    Serialize,
    Deserialize,
    EnumMessage,
    IntoStaticStr,
    VariantArray,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Side {
    #[default]
    #[strum(
        message = "the challenger",
        detailed_message = "you choose z and i, to show that it is not context-free"
    )]
    Challenger,
    #[strum(message = "the defender", detailed_message = "you choose n and the division")]
    Defender,
}

impl Choice for Side {}

impl Side {
    pub fn role(self) -> Role {
        match self {
            Side::Challenger => Role::Challenger,
            Side::Defender => Role::Defender,
        }
    }
}

/// Where the defender lets v, w, x and y begin.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cuts(pub [usize; 4]);

impl Cuts {
    /// The cuts as a division of a word of this length. `None` unless they are in order and within
    /// the word, which cuts from a link need not be.
    pub(super) fn division(self, length: usize) -> Option<Division> {
        let Cuts(cuts) = self;
        let [.., last] = cuts;
        (cuts.is_sorted() && last <= length).then_some(Division(cuts))
    }
}

impl Value for Cuts {
    fn read(text: &str) -> Result<Cuts, Expected> {
        let cuts = Vec::<usize>::read(text)?.try_into();
        cuts.map(Cuts).map_err(|_| Expected("four positions with hyphens between them".to_owned()))
    }

    fn write(&self) -> String {
        self.0.to_vec().write()
    }
}
