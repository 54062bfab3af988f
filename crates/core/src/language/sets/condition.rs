//! Parses conditions and arithmetic.

use super::pattern::Parser;
use super::syntax::{Condition, Number, Operator, Refusal, Unknown};
use crate::notation::{Role, Span};

const RELATIONS: &str = "=≠<>≤≥";

impl Parser<'_> {
    /// A comma binds more loosely than “or”, and “and” more tightly: `i, j ≥ 1, i = j or j = k`.
    pub(super) fn condition(&mut self) -> Result<Condition, Refusal> {
        let mut parts = Vec::new();
        while parts.is_empty() || self.tokens.take(",;").is_some() {
            self.tokens.take("∧");
            parts.push(self.choice()?);
        }
        Ok(Condition::All(parts))
    }

    fn choice(&mut self) -> Result<Condition, Refusal> {
        let mut options = Vec::new();
        // For each option, the places of its “and”.
        let mut joints: Vec<Vec<Span>> = Vec::new();
        while options.is_empty() || self.tokens.take("∨").is_some() {
            let (mut claims, mut own) = (vec![self.claim()?], Vec::new());
            while let (span, Some(_)) = (self.tokens.span(), self.tokens.take("∧&")) {
                own.push(span);
                claims.push(self.claim()?);
            }
            options.push(Condition::All(claims));
            joints.push(own);
        }
        // In `i, j ≥ 1 and i = j or j = k`, the bounds are meant for both options.
        if let [first, .., last] = &joints[..]
            && joints.iter().any(Vec::is_empty)
            && let Some(&joint) = first.last().or(last.first())
        {
            let message = "This “and” is read as binding more tightly than “or”. If that is \
                           meant, add brackets.";
            self.report.doubt(joint, message).fix("It holds for every option", joint, ",");
        }
        Ok(Condition::Any(options))
    }

    fn claim(&mut self) -> Result<Condition, Refusal> {
        if self.tokens.take("¬!").is_some() {
            return Ok(self.claim()?.negated());
        }
        if let Some(property) = self.property() {
            return Ok(property(self.atom()?));
        }
        if self.tokens.letter(0).is_some_and(|name| self.word(name).is_some()) {
            return self.word_claim();
        }
        // A bracket holds a condition if a relation or a property stands in it.
        let first_group = self.tokens.split(|all, at| all[at].text == ")").swap_remove(0);
        if self.tokens.peek(0) == "("
            && first_group.all.iter().any(|token| {
                RELATIONS.contains(&token.text) || token.text.is_ascii() && token.text.len() > 1
            })
        {
            self.tokens.at += 1;
            let inner = self.condition()?;
            return self.tokens.expect(")").map(|_| inner);
        }
        let mut lefts = self.numbers()?;
        if self.tokens.take("∈").is_some() {
            let least = Number::Constant(self.least_natural()?);
            let bounds = lefts
                .into_iter()
                .filter(|_| least != Number::Constant(0))
                .map(|left| Condition::AtMost(least.clone(), left));
            return Ok(Condition::All(bounds.collect()));
        }
        if self.tokens.take("≡").is_some() {
            return self.congruence(lefts);
        }
        self.tokens.take_word("is");
        let is_negated = self.tokens.take("¬").is_some();
        self.tokens.take("a");
        if let Some(property) = self.property() {
            return Ok(Condition::All(
                lefts
                    .into_iter()
                    .map(property)
                    .map(|claim| if is_negated { claim.negated() } else { claim })
                    .collect(),
            ));
        }
        if let Some(listed) = self.listed_values(&lefts) {
            return Ok(listed);
        }
        let mut links = Vec::new();
        while let Some(relation) = self.tokens.take(RELATIONS).filter(|_| !is_negated) {
            // In `1 ≤ i, j ≤ n` the list goes on; in `i < j, k > 0` a new claim begins.
            let is_lower_bound = links.is_empty()
                && matches!(lefts[..], [Number::Constant(_)])
                && "<≤".contains(relation);
            let rights = if is_lower_bound && self.lists_names() {
                self.numbers()?
            } else {
                vec![self.sum()?]
            };
            links.extend(lefts.iter().flat_map(|left| {
                rights
                    .iter()
                    .map(|right| Condition::comparing(left.clone(), relation, right.clone()))
            }));
            lefts = rights;
        }
        if links.is_empty() {
            Err(self
                .tokens
                .unexpected("a comparison like “≥ 1”, or “prime”, “square”, “even” or “odd”"))
        } else {
            Ok(Condition::All(links))
        }
    }

    /// `n = 1, 2, 3`, or with dots at the end, `n = 1, 2, …`. Takes nothing if that is not what
    /// comes.
    fn listed_values(&mut self, lefts: &[Number]) -> Option<Condition> {
        let mut ahead = self.tokens.clone();
        let mut values = Vec::new();
        while ahead.take(if values.is_empty() { "=" } else { "," }).is_some()
            && ahead.peek(0) != "."
        {
            values.push(ahead.digits()?);
        }
        let goes_on = ahead.peek(0) == ".";
        while ahead.take(".").is_some() {}
        let is_counting = values.windows(2).all(|pair| pair[1] == pair[0] + 1);
        if values.len() < 2 || !["", "∧", ";"].contains(&ahead.peek(0)) || goes_on && !is_counting
        {
            return None;
        }
        self.tokens = ahead;
        let claim = |left: &Number| {
            let is_value = |&value: &i64| Condition::equal(left.clone(), Number::Constant(value));
            if goes_on {
                Condition::AtMost(Number::Constant(values[0]), left.clone())
            } else {
                Condition::Any(values.iter().map(is_value).collect())
            }
        };
        Some(Condition::All(lefts.iter().map(claim).collect()))
    }

    /// Reads `ℕ`, `N0`, `ℕ⁺` or the like, and gives its least member. Plain ℕ has 0.
    fn least_natural(&mut self) -> Result<i64, Refusal> {
        let unknown_set = self.tokens.unexpected("ℕ, which includes 0, or ℕ⁺");
        let name = self.tokens.take("NℕZℤ").ok_or(unknown_set.clone())?;
        let mut marks = String::new();
        while let Some(mark) = self.tokens.take("_^{}01+*>≥∪-∖") {
            marks.extend((!"_^{}".contains(mark)).then_some(mark));
        }
        match &*marks {
            "" | "0" | "∪0" if "Nℕ".contains(name) => Ok(0),
            "≥0" => Ok(0),
            "+" | ">0" | "≥1" => Ok(1),
            "*" | "1" | "-0" | "∖0" if "Nℕ".contains(name) => Ok(1),
            _ => Err(unknown_set),
        }
    }

    /// What follows the sign in `i ≡ j (mod 3)`.
    fn congruence(&mut self, lefts: Vec<Number>) -> Result<Condition, Refusal> {
        // Without brackets, `mod` is read as an operator of the right side.
        let (right, modulus) = match self.sum()? {
            Number::Operation(Operator::Remainder, parts) => (*parts).into(),
            right => {
                self.tokens.expect("(")?;
                self.tokens.take("%").ok_or_else(|| self.tokens.unexpected("“mod”"))?;
                let modulus = self.sum()?;
                self.tokens.expect(")").map(|_| (right, modulus))?
            }
        };
        let remainder = |number: Number| Number::of(Operator::Remainder, number, modulus.clone());
        Ok(Condition::All(
            lefts
                .into_iter()
                .map(|left| Condition::equal(remainder(left), remainder(right.clone())))
                .collect(),
        ))
    }

    fn lists_names(&self) -> bool {
        let count = (0..)
            .take_while(|at| {
                self.tokens.letter(2 * at).is_some() && self.tokens.peek(2 * at + 1) == ","
            })
            .count();
        count > 0
            && self.tokens.letter(2 * count).is_some()
            && ["", "≤", "<", "∧", ")"].contains(&self.tokens.peek(2 * count + 1))
    }

    fn property(&mut self) -> Option<fn(Number) -> Condition> {
        fn parity(number: Number, remainder: i64) -> Condition {
            Condition::equal(
                Number::of(Operator::Remainder, number, Number::Constant(2)),
                Number::Constant(remainder),
            )
        }
        let property: fn(Number) -> Condition = match self.tokens.peek(0) {
            "prime" => Condition::Prime,
            "square" => Condition::Square,
            "even" => |number| parity(number, 0),
            "odd" => |number| parity(number, 1),
            _ => return None,
        };
        self.tokens.at += 1;
        Some(property)
    }

    fn word_claim(&mut self) -> Result<Condition, Refusal> {
        let left = self.terms()?;
        while self.tokens.take(",").is_some() {
            self.terms()?;
        }
        match self.tokens.take("∈=≠") {
            Some('∈') => self.domain().map(|()| Condition::All(Vec::new())),
            Some(relation) => {
                let same = Condition::SameWord(left, self.terms()?);
                Ok(if relation == '=' { same } else { same.negated() })
            }
            None => Err(self.tokens.unexpected("“in”, “=” or “≠”")),
        }
    }

    fn numbers(&mut self) -> Result<Vec<Number>, Refusal> {
        let mut numbers = vec![self.sum()?];
        while self.tokens.take(",").is_some() {
            numbers.push(self.sum()?);
        }
        Ok(numbers)
    }

    fn sum(&mut self) -> Result<Number, Refusal> {
        let mut sum = self.product()?;
        while let Some(sign) = self.tokens.take("+-") {
            sum = Number::of(
                if sign == '+' { Operator::Add } else { Operator::Subtract },
                sum,
                self.product()?,
            );
        }
        Ok(sum)
    }

    fn product(&mut self) -> Result<Number, Refusal> {
        let mut product = self.power()?;
        loop {
            let is_implicit = self.tokens.is_glued()
                && (self.tokens.letter(0).is_some()
                    || ["(", "#"].contains(&self.tokens.peek(0)) && self.tokens.peek(1) != "%")
                || matches!(product, Number::Constant(_))
                    && (self.is_at_count()
                        || self.tokens.peek(0) == "|" && self.tokens.letter(1).is_some());
            let operator = match self.tokens.take("*·×%") {
                Some('%') => Operator::Remainder,
                None if !is_implicit => return Ok(product),
                _ => Operator::Multiply,
            };
            product = Number::of(operator, product, self.power()?);
        }
    }

    /// `#a(w)` or `n_a(w)`.
    fn is_at_count(&self) -> bool {
        self.tokens.peek(0) == "#"
            || ["n", "N"].contains(&self.tokens.peek(0)) && self.tokens.peek(1) == "_"
    }

    fn power(&mut self) -> Result<Number, Refusal> {
        let base = self.atom()?;
        if self.tokens.take("^").is_some() {
            Ok(Number::of(Operator::Power, base, self.power()?))
        } else {
            Ok(base)
        }
    }

    pub(super) fn atom(&mut self) -> Result<Number, Refusal> {
        let span = self.tokens.span();
        let number = if let Some(constant) = self.tokens.digits() {
            Number::Constant(constant)
        } else if let Some(opener) = self.tokens.take("({") {
            let inner = self.sum()?;
            self.tokens.expect(if opener == '(' { ")" } else { "}" }).map(|_| inner)?
        } else if self.tokens.take("|").is_some() {
            let word = self.word_name()?;
            self.tokens.expect("|")?;
            if self.tokens.peek(0) == "_" {
                Number::Count(self.counted_letter()?, word)
            } else {
                Number::Unknown(word)
            }
        } else if self.is_at_count() {
            self.tokens.at += 1;
            let letter = self.counted_letter()?;
            self.tokens.expect("(")?;
            let word = self.word_name()?;
            self.tokens.expect(")").map(|_| Number::Count(letter, word))?
        } else {
            let name = self
                .tokens
                .letter(0)
                .ok_or_else(|| self.tokens.unexpected("a number or an unknown"))?;
            if self.word(name).is_some() {
                return Err((span, format!("{name} is a word. Its length is written |{name}|.")));
            }
            self.tokens.at += 1;
            self.report.role(span, Role::Variable);
            Number::Unknown(
                self.unknowns.iter().position(|unknown| unknown.name == name).unwrap_or_else(
                    || {
                        self.unknowns.push(Unknown { name, span, letters: None });
                        self.unknowns.len() - 1
                    },
                ),
            )
        };
        Ok(if self.tokens.take("!").is_some() {
            Number::Factorial(Box::new(number))
        } else {
            number
        })
    }

    fn word_name(&mut self) -> Result<usize, Refusal> {
        let word = self.tokens.letter(0).and_then(|name| self.word(name)).ok_or_else(|| {
            self.tokens.unexpected("a word variable, declared like “w in {a,b}*”")
        })?;
        self.tokens.at += 1;
        Ok(word)
    }

    /// `a`, `_a` or `_{a}`.
    fn counted_letter(&mut self) -> Result<char, Refusal> {
        self.tokens.take("_");
        let is_braced = self.tokens.take("{").is_some();
        let letter = self
            .tokens
            .peek(0)
            .parse()
            .ok()
            .filter(|c: &char| c.is_alphanumeric())
            .ok_or_else(|| self.tokens.unexpected("the letter to count"))?;
        self.tokens.at += 1;
        if is_braced { self.tokens.expect("}").map(|_| letter) } else { Ok(letter) }
    }
}
