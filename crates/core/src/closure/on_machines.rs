//! Constructions that keep something finite in the state, beside the PDA's own: a second state, or
//! a buffer.

use super::prepared::{pauses, prepared};
use super::{Homomorphism, Regular};
use crate::construction::{Construction, MachineDraft, Source};
use crate::device::Device;
use crate::grammar::Terminal;
use crate::limit::{Limit, MOVES};
use crate::pda::{Move, Pda, State};
use crate::say;
use crate::text::{Text, Tone, counted};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;
use std::hash::Hash;

/// A machine whose states pair one of `pda` with something else. Only pairs that are reached are
/// made.
struct Pairing<'a, Extra> {
    pda: &'a Pda,
    draft: MachineDraft,
    pairs: IndexMap<(State, Extra), State, FxBuildHasher>,
    name: &'a dyn Fn(&Extra) -> String,
    is_final: &'a dyn Fn(&Extra) -> bool,
}

impl<'a, Extra: Clone + Eq + Hash> Pairing<'a, Extra> {
    /// With a `first` extra, that pair is the start; without, the draft begins as a copy of `pda`
    /// that accepts nothing.
    fn new(
        pda: &'a Pda,
        first: Option<Extra>,
        name: &'a dyn Fn(&Extra) -> String,
        is_final: &'a dyn Fn(&Extra) -> bool,
    ) -> Self {
        let mut base = pda.clone();
        base.header.accepting.clear();
        let mut pairs = IndexMap::default();
        if let Some(extra) = first {
            base = Pda::new(&format!("[{},{}]", pda.state_name(pda.start()), name(&extra)));
            pda.stack_symbols()
                .for_each(|symbol| _ = base.intern_stack_symbol(pda.stack_symbol_name(symbol)));
            base.header.stack.clone_from(&pda.header.stack);
            base.header.accepting.extend(
                (pda.is_accepting(pda.start()) && is_final(&extra)).then_some(base.start()),
            );
            pairs.insert((pda.start(), extra), base.start());
        }
        Pairing { pda, draft: MachineDraft::new(&base), pairs, name, is_final }
    }

    fn state(&mut self, state: State, extra: Extra) -> State {
        *self.pairs.entry((state, extra)).or_insert_with_key(|(state, extra)| {
            let new = self.draft.symbols.fresh_state(&format!(
                "[{},{}]",
                self.pda.state_name(*state),
                (self.name)(extra)
            ));
            self.draft
                .symbols
                .header
                .accepting
                .extend((self.pda.is_accepting(*state) && (self.is_final)(extra)).then_some(new));
            new
        })
    }

    /// Adds `transition` between two pairs, reading `read` instead of its own input. Says whether
    /// that move is new.
    fn add(
        &mut self,
        from: State,
        transition: &Move,
        read: Option<&str>,
        extra: Extra,
        (tone, sources): (Tone, &[Source]),
    ) -> Result<bool, Limit> {
        let read = read.map(|name| self.draft.symbols.intern_input(name)).into_iter().collect();
        let to = self.state(transition.to, extra);
        let paired = Move { from, read, to, ..transition.clone() };
        let is_new = !self.draft.has_had(&paired);
        self.draft.copies.push((sources.to_vec(), paired.clone()));
        self.draft.add(paired, tone)?;
        Ok(is_new)
    }

    /// Visits every pair that turns up, in a step each. `expand` adds its moves and says where they
    /// come from.
    fn explore(
        &mut self,
        expand: impl Fn(&mut Self, State, (State, &Extra)) -> Result<(Text, Vec<Source>), Limit>,
    ) -> Result<(), Limit> {
        let mut next = 0;
        while let Some(((state, extra), &from)) =
            self.pairs.get_index(next).map(|(pair, from)| (pair.clone(), from))
        {
            next += 1;
            let (told, sources) = expand(self, from, (state, &extra))?;
            self.draft.step(
                "States",
                say!("In {}, {}", self.draft.symbols.show_state(from).toned(Tone::Accent), told),
                sources,
            );
        }
        Ok(())
    }

    fn finish(mut self, idea: Text, result: &str, inputs: Vec<(String, Device)>) -> Construction {
        self.draft.step("Result", result.into(), Vec::new());
        Construction::new(idea, Vec::new(), self.draft.into_stage(inputs))
    }
}

fn moves_from(pda: &Pda, state: State) -> impl Iterator<Item = (usize, &Move)> {
    pda.moves.iter().enumerate().filter(move |(_, transition)| transition.from == state)
}

/// Runs both machines in step. With `reads` off, the symbols are only imagined.
fn run_together(pairing: &mut Pairing<State>, finite: &Pda, reads: bool) -> Result<(), Limit> {
    let pda = pairing.pda;
    let partners = |transition: &Move| {
        finite
            .moves
            .iter()
            .filter(|other| finite.input_names(&other.read) == pda.input_names(&transition.read))
            .count()
    };
    let size =
        |transition: &Move| if transition.read.is_empty() { finite.state_count() } else { partners(transition) } as u64;
    let silent = finite.moves.iter().filter(|transition| transition.read.is_empty()).count() as u64;
    MOVES
        .check_size(pda.moves.iter().map(size).sum::<u64>() + silent * pda.state_count() as u64)?;
    pairing.explore(|pairing, from, (state, &other)| {
        let (mut sources, mut together, mut alone, mut finite_alone) = (Vec::new(), 0, 0, 0);
        for (number, transition) in moves_from(pda, state) {
            let read = pda.input_names(&transition.read);
            if read.is_empty() {
                let is_new =
                    pairing.add(from, transition, None, other, (Tone::Left, &[(0, number)]))?;
                sources.push((0, number));
                alone += usize::from(is_new);
            }
            for (theirs, partner) in moves_from(finite, other).filter(|(_, partner)| {
                !read.is_empty() && finite.input_names(&partner.read) == read
            }) {
                let both = [(0, number), (1, theirs)];
                let is_new = pairing.add(
                    from,
                    transition,
                    reads.then_some(read[0]),
                    partner.to,
                    (Tone::Right, &both),
                )?;
                sources.extend(both);
                together += usize::from(is_new);
            }
        }
        for (theirs, partner) in
            moves_from(finite, other).filter(|(_, partner)| partner.read.is_empty())
        {
            for pause in pauses(pda, state) {
                finite_alone += usize::from(pairing.add(
                    from,
                    &pause,
                    None,
                    partner.to,
                    (Tone::Right, &[(1, theirs)]),
                )?);
            }
            sources.push((1, theirs));
        }
        let both = if reads {
            "both machines read the same symbol"
        } else {
            "both take the same imagined symbol"
        };
        let kinds = [
            (together, both, Tone::Right),
            (alone, "the PDA reads nothing, so the finite automaton waits", Tone::Left),
            (finite_alone, "the finite automaton reads nothing, so the PDA waits", Tone::Right),
        ];
        let told = kinds.into_iter().filter(|kind| kind.0 > 0).map(|(count, how, tone)| {
            say!("{} in which {}", Text::from(counted(count, "move", "moves")).toned(tone), how)
        });
        let told = Text::join(told, "; and ");
        Ok((
            if told.is_empty() {
                say!("no move suits both machines.")
            } else {
                say!("we add {}.", told)
            },
            sources,
        ))
    })
}

fn with_finite(title: String, pda: &Pda, finite: &Pda) -> Vec<(String, Device)> {
    vec![
        (title, Device::Pda(pda.clone())),
        ("The finite automaton".to_owned(), Device::Pda(finite.clone())),
    ]
}

/// A PDA for the words that are in both languages, by the product construction.
pub fn intersection(operand: &Device, regular: &Regular) -> Result<Construction, Limit> {
    let finite = regular.automaton().reading_singly();
    let (title, pda) = prepared(operand, finite.moves.iter().any(|own| own.read.is_empty()))?;
    let (name, is_final) = (
        |state: &State| finite.state_name(*state).to_owned(),
        |state: &State| finite.is_accepting(*state),
    );
    let mut pairing = Pairing::new(&pda, Some(finite.start()), &name, &is_final);
    run_together(&mut pairing, &finite, true)?;
    let idea = say!(
        "Run both machines at once: a state is a pair of their states. Only one of them needs the \
         stack, so one stack is enough."
    );
    Ok(pairing.finish(
        idea,
        "A pair accepts if both its states do. So this PDA accepts exactly the common words.",
        with_finite(title, &pda, &finite),
    ))
}

/// The words `x` for which some `y` of the regular language puts `xy` into the operand's language.
pub fn quotient(operand: &Device, regular: &Regular) -> Result<Construction, Limit> {
    let ((title, pda), finite) = (prepared(operand, true)?, regular.automaton().reading_singly());
    let (name, is_final) = (
        |state: &State| finite.state_name(*state).to_owned(),
        |state: &State| finite.is_accepting(*state),
    );
    let mut pairing = Pairing::new(&pda, None, &name, &is_final);
    pairing
        .draft
        .copies
        .extend(pda.moves.iter().enumerate().map(|(number, own)| (vec![(0, number)], own.clone())));
    for pause in pda.states().flat_map(|state| pauses(&pda, state)) {
        pairing.add(pause.from, &pause, None, finite.start(), (Tone::Plain, &[]))?;
    }
    pairing.draft.step(
        "Guess the end",
        say!(
            "From any state, the PDA may guess that the word is over, and start the finite \
             automaton."
        ),
        Vec::new(),
    );
    run_together(&mut pairing, &finite, false)?;
    let idea = say!(
        "The quotient holds each word that some word of the regular language completes. So read \
         the word, then imagine that ending."
    );
    Ok(pairing.finish(
        idea,
        "A pair accepts if both its states do: the imagined ending is in the regular language, \
         and completes the word.",
        with_finite(title, &pda, &finite),
    ))
}

/// The words over the homomorphism's symbols whose image is in the operand's language.
pub fn preimage(operand: &Device, homomorphism: &Homomorphism) -> Result<Construction, Limit> {
    // Any other symbol is followed by a move of the PDA, so it needs a stack that is not empty
    // anyway.
    let mut is_erasing = false;
    for symbol in homomorphism.symbols() {
        is_erasing |=
            homomorphism.image(symbol, operand.alphabet())?.is_some_and(|image| image.is_empty());
    }
    let (title, pda) = prepared(operand, is_erasing)?;
    let images = homomorphism
        .symbols()
        .map(|symbol| Ok(homomorphism.image(symbol, pda.inputs())?.map(|image| (symbol, image))));
    let images: Vec<_> = images.filter_map(Result::transpose).collect::<Result<_, Limit>>()?;
    // A symbol whose image the PDA cannot read gets no move.
    let buffers: Vec<(&str, Vec<Terminal>)> = images
        .iter()
        .filter_map(|(symbol, image)| {
            Some((*symbol, image.terminals().iter().copied().collect::<Option<_>>()?))
        })
        .collect();
    let suffixes = 1 + buffers.iter().map(|buffer| buffer.1.len() as u64).sum::<u64>();
    MOVES.check_size(
        suffixes * pda.moves.len() as u64 + (pda.state_count() * buffers.len()) as u64,
    )?;
    let name = |buffer: &Vec<Terminal>| {
        if buffer.is_empty() { "ε".to_owned() } else { pda.input_names(buffer).concat() }
    };
    let refilling = if buffers.is_empty() {
        say!("and stays so: the PDA can read none of the images")
    } else {
        let readable = Text::list(buffers.iter().map(|(symbol, _)| Text::terminal(symbol)), "or");
        let which = if buffers.len() == images.len() { say!("a symbol") } else { readable };
        say!("so {} puts its image there", say!("reading {}", which).toned(Tone::Right))
    };
    let mut pairing = Pairing::new(&pda, Some(Vec::new()), &name, &Vec::is_empty);
    pairing.explore(|pairing, from, (state, buffer)| {
        let mut sources = Vec::new();
        for (number, transition) in moves_from(&pda, state) {
            if let Some(rest) = buffer.strip_prefix(&transition.read[..]) {
                pairing.add(from, transition, None, rest.to_vec(), (Tone::Left, &[(0, number)]))?;
                sources.push((0, number));
            }
        }
        let own = Text::from(counted(sources.len(), "move", "moves")).toned(Tone::Left);
        if !buffer.is_empty() && sources.is_empty() {
            return Ok((
                say!(
                    "no move of the PDA fits the buffer {}, so this is a dead end.",
                    pda.show_input(buffer)
                ),
                sources,
            ));
        }
        let reads_buffer = sources.iter().any(|&(_, number)| !pda.moves[number].read.is_empty());
        if !buffer.is_empty() && !reads_buffer {
            let shown = pda.show_input(buffer);
            return Ok((
                say!("the buffer {} has to wait. The PDA has {} without input.", shown, own),
                sources,
            ));
        }
        if !buffer.is_empty() {
            return Ok((
                say!(
                    "the PDA takes its input from the buffer {}, and reads nothing itself: {}.",
                    pda.show_input(buffer),
                    own
                ),
                sources,
            ));
        }
        for (symbol, image) in &buffers {
            for pause in pauses(&pda, state) {
                pairing.add(from, &pause, Some(symbol), image.clone(), (Tone::Right, &[]))?;
            }
        }
        Ok((
            say!("the buffer is empty, {}. The PDA has {} without input.", &refilling, own),
            sources,
        ))
    })?;
    let told =
        Text::list(images.iter().map(|(symbol, image)| Homomorphism::show(symbol, image)), "and");
    let idea = say!(
        "With {}: read a symbol, keep its image in a buffer in the state, and feed that to the \
         PDA.",
        told
    );
    let result = "A state accepts if the PDA does and the buffer is empty. So this PDA accepts \
                  the words whose image the old one accepts.";
    Ok(pairing.finish(idea, result, vec![(title, Device::Pda(pda.clone()))]))
}
