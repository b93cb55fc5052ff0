//! The flags, attributes, linkages and calling conventions of LLVM 3.2 to 22: those that are kept,
//! and those that are skipped, each with the reason why that cannot change a defined result.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

bitflags::bitflags! {
    /// The keywords that an instruction, a parameter or a global either has or lacks.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Flags: u32 {
        const NSW = 1;
        const NUW = 1 << 1;
        const NUSW = 1 << 2;
        const INBOUNDS = 1 << 3;
        const EXACT = 1 << 4;
        const DISJOINT = 1 << 5;
        const NNEG = 1 << 6;
        const SAMESIGN = 1 << 7;

        const NNAN = 1 << 8;
        const NINF = 1 << 9;
        const NSZ = 1 << 10;
        const ARCP = 1 << 11;
        const CONTRACT = 1 << 12;
        const AFN = 1 << 13;
        const REASSOC = 1 << 14;
        const FAST = 0x7F << 8;

        /// As an attribute, or as the metadata of a load. Likewise the next.
        const NOUNDEF = 1 << 15;
        const NONNULL = 1 << 16;
        /// `inalloca` or `preallocated`: the arguments lie in a block that the caller built.
        const IN_ARGUMENT_BLOCK = 1 << 17;
        const INREG = 1 << 18;
        const RETURNS_TWICE = 1 << 19;
        const EXTERNALLY_INITIALIZED = 1 << 20;
        const ALIGNSTACK = 1 << 21;
        /// It has no bearing on the model, but says which parameter stands for C's result.
        const SRET = 1 << 22;
    }
}

impl Flags {
    /// The flag that may follow the name of an instruction.
    pub(crate) fn of_instruction(word: &str) -> Option<Self> {
        Some(match word {
            "nsw" => Self::NSW,
            "nuw" => Self::NUW,
            "nusw" => Self::NUSW,
            "inbounds" => Self::INBOUNDS,
            "exact" => Self::EXACT,
            "disjoint" => Self::DISJOINT,
            "nneg" => Self::NNEG,
            "samesign" => Self::SAMESIGN,
            "nnan" => Self::NNAN,
            "ninf" => Self::NINF,
            "nsz" => Self::NSZ,
            "arcp" => Self::ARCP,
            "contract" => Self::CONTRACT,
            "afn" => Self::AFN,
            "reassoc" => Self::REASSOC,
            "fast" => Self::FAST,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Linkage {
    #[default]
    External,
    AvailableExternally,
    /// Also `linkonce_odr`, whose rivals all behave alike. Likewise the next.
    LinkOnce,
    Weak,
    Common,
    Appending,
    ExternWeak,
    /// Also `private`.
    Internal,
}

/// Conventions differ in where arguments travel, which only a `va_list` can see.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Convention {
    /// The target's own.
    #[default]
    C,
    Win64,
    SystemV,
    Aapcs,
    Other,
}

impl Convention {
    pub(crate) fn numbered(number: &str) -> Self {
        match number {
            "0" => Self::C,
            "67" | "68" => Self::Aapcs,
            "78" => Self::SystemV,
            "79" => Self::Win64,
            _ => Self::Other,
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) enum Word {
    Flag(Flags),
    Linkage(Linkage),
    Convention(Convention),
    ElementType,
    Skipped,
}

/// `None` for a word that no LLVM from 3.2 to 22 has.
pub(crate) fn word(text: &str) -> Option<Word> {
    static MEANINGS: LazyLock<FxHashMap<&str, Word>> = LazyLock::new(|| {
        let each = |&(meaning, words): &(Word, &'static str)| {
            words.split_whitespace().map(move |word| (word, meaning))
        };
        WORDS.iter().flat_map(each).collect()
    });
    MEANINGS.get(text).copied()
}

/// The grammar itself reads `align`, `addrspace`, `byval`, `section`, `prefix` and `prologue`.
const WORDS: &[(Word, &str)] = &[
    (Word::Flag(Flags::NOUNDEF), "noundef"),
    (Word::Flag(Flags::NONNULL), "nonnull"),
    (Word::Flag(Flags::IN_ARGUMENT_BLOCK), "inalloca preallocated"),
    (Word::Flag(Flags::INREG), "inreg"),
    (Word::Flag(Flags::SRET), "sret"),
    (Word::Flag(Flags::ALIGNSTACK), "alignstack"),
    (Word::Flag(Flags::RETURNS_TWICE), "returns_twice"),
    (Word::Flag(Flags::EXTERNALLY_INITIALIZED), "externally_initialized"),
    (Word::ElementType, "elementtype"),
    (Word::Linkage(Linkage::External), "external"),
    (Word::Linkage(Linkage::AvailableExternally), "available_externally"),
    (
        Word::Linkage(Linkage::LinkOnce),
        "linkonce linkonce_odr linkonce_odr_auto_hide linker_private_weak_def_auto",
    ),
    (Word::Linkage(Linkage::Weak), "weak weak_odr linker_private_weak"),
    (Word::Linkage(Linkage::Common), "common"),
    (Word::Linkage(Linkage::Appending), "appending"),
    (Word::Linkage(Linkage::ExternWeak), "extern_weak"),
    (Word::Linkage(Linkage::Internal), "internal private linker_private"),
    (Word::Convention(Convention::C), "ccc"),
    (Word::Convention(Convention::Win64), "win64cc x86_64_win64cc"),
    (Word::Convention(Convention::SystemV), "x86_64_sysvcc"),
    (Word::Convention(Convention::Aapcs), "arm_aapcscc arm_aapcs_vfpcc"),
    (
        Word::Convention(Convention::Other),
        "aarch64_sme_preservemost_from_x0 aarch64_sme_preservemost_from_x1
        aarch64_sme_preservemost_from_x2 aarch64_sve_vector_pcs aarch64_vector_pcs amdgpu_cs
        amdgpu_cs_chain amdgpu_cs_chain_preserve amdgpu_es amdgpu_gfx amdgpu_gfx_whole_wave
        amdgpu_gs amdgpu_hs amdgpu_kernel amdgpu_ls amdgpu_ps amdgpu_vs anyregcc arm_apcscc
        avr_intrcc avr_signalcc cfguard_checkcc cheriot_compartmentcallcc
        cheriot_compartmentcalleecc cheriot_librarycallcc coldcc cxx_fast_tlscc fastcc ghccc graalcc
        hhvm_ccc hhvmcc intel_ocl_bicc m68k_rtdcc msp430_intrcc preserve_allcc preserve_mostcc
        preserve_nonecc ptx_device ptx_kernel riscv_vector_cc riscv_vls_cc spir_func spir_kernel
        swiftcc swifttailcc tailcc webkit_jscc x86_cdeclmethodcc x86_fastcallcc x86_intrcc
        x86_regcallcc x86_stdcallcc x86_thiscallcc x86_vectorcallcc",
    ),
    // Promises. A run that breaks one has undefined behaviour or makes poison.
    (
        Word::Skipped,
        "allocalign allockind allocptr allocsize argmemonly captures dead_on_return dead_on_unwind
        dereferenceable dereferenceable_or_null immarg inaccessiblemem_or_argmemonly
        inaccessiblememonly initializes memory mustprogress noalias nocallback nocapture
        nocreateundeforpoison nodivergencesource nofpclass nofree norecurse noreturn nosync nounwind
        range readnone readonly returned speculatable vscale_range willreturn writable writeonly",
    ),
    // Advice to the optimiser, or limits on it. The model is of the code as it is written.
    (
        Word::Skipped,
        "alwaysinline builtin cold convergent hot inlinehint minsize nobuiltin noduplicate
        noimplicitfloat noinline nomerge noprofile optdebug optforfuzzing optnone optsize skipprofile",
    ),
    // Where a value travels. Caller and callee must agree, and then the callee gets that value.
    (
        Word::Skipped,
        "byref nest noext signext swiftasync swifterror swiftself zeroext",
    ),
    // Machine code around the body. What it checks at run time is undefined already.
    (
        Word::Skipped,
        "address_safety disable_sanitizer_instrumentation fn_ret_thunk_extern hybrid_patchable
        ia_nsdialect jumptable no_sanitize_address no_sanitize_hwaddress nocf_check nonlazybind
        noredzone nosanitize_bounds nosanitize_coverage safestack sanitize_address
        sanitize_address_dyninit sanitize_alloc_token sanitize_hwaddress sanitize_memory
        sanitize_memtag sanitize_numerical_stability sanitize_realtime sanitize_realtime_blocking
        sanitize_thread sanitize_type shadowcallstack speculative_load_hardening ssp sspreq
        sspstrong uwtable",
    ),
    // What other modules and threads see. The model has one of each, and merges no constants.
    (
        Word::Skipped,
        "default dllexport dllimport dso_local dso_preemptable hidden local_unnamed_addr protected
        thread_local unnamed_addr",
    ),
    // These matter only with what has no model: assembly, and the intrinsics for coroutines and
    // for the floating-point environment.
    (
        Word::Skipped,
        "coro_elide_safe coro_only_destroy_when_complete naked presplitcoroutine strictfp",
    ),
    // The model's memory has an address 0 like any other. Only the evaluator stops there.
    (Word::Skipped, "null_pointer_is_valid"),
];
