//! The standard substitution matrices, with the numbers that the NCBI publishes: BLOSUM by Henikoff
//! and Henikoff, PAM250 by Dayhoff, and NUC.4.4 by Lowe.

pub struct NamedMatrix {
    pub name: &'static str,
    pub text: &'static str,
}

macro_rules! matrices {
    ($($name:literal)*) => {
        &[$(NamedMatrix { name: $name, text: include_str!(concat!("matrices/", $name)) }),*]
    };
}

pub const MATRICES: &[NamedMatrix] =
    matrices! { "BLOSUM45" "BLOSUM50" "BLOSUM62" "PAM250" "NUC.4.4" };
