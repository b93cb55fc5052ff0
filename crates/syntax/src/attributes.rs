//! The attributes, linkages and calling conventions of LLVM 3.2 to 22.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;

pub(crate) fn is_known(word: &str) -> bool {
    static WORDS: LazyLock<FxHashSet<&str>> = LazyLock::new(|| KNOWN.split_whitespace().collect());
    WORDS.contains(word)
}

const KNOWN: &str = "
    aarch64_sme_preservemost_from_x0 aarch64_sme_preservemost_from_x1
    aarch64_sme_preservemost_from_x2 aarch64_sve_vector_pcs aarch64_vector_pcs address_safety
    alignstack allocalign allockind allocptr allocsize alwaysinline amdgpu_cs amdgpu_cs_chain
    amdgpu_cs_chain_preserve amdgpu_es amdgpu_gfx amdgpu_gfx_whole_wave amdgpu_gs amdgpu_hs
    amdgpu_kernel amdgpu_ls amdgpu_ps amdgpu_vs anyregcc appending argmemonly arm_aapcs_vfpcc
    arm_aapcscc arm_apcscc available_externally avr_intrcc avr_signalcc builtin byref captures ccc
    cfguard_checkcc cheriot_compartmentcallcc cheriot_compartmentcalleecc cheriot_librarycallcc
    cold coldcc common convergent coro_elide_safe coro_only_destroy_when_complete cxx_fast_tlscc
    dead_on_return dead_on_unwind default dereferenceable dereferenceable_or_null
    disable_sanitizer_instrumentation dllexport dllimport dso_local dso_preemptable elementtype
    extern_weak external externally_initialized fastcc fn_ret_thunk_extern ghccc graalcc hhvm_ccc
    hhvmcc hidden hot hybrid_patchable ia_nsdialect immarg inaccessiblemem_or_argmemonly
    inaccessiblememonly inalloca initializes inlinehint inreg intel_ocl_bicc internal jumptable
    linker_private linker_private_weak linker_private_weak_def_auto linkonce linkonce_odr
    linkonce_odr_auto_hide local_unnamed_addr m68k_rtdcc memory minsize msp430_intrcc mustprogress
    naked nest no_sanitize_address no_sanitize_hwaddress noalias nobuiltin nocallback nocapture
    nocf_check nocreateundeforpoison nodivergencesource noduplicate noext nofpclass nofree
    noimplicitfloat noinline nomerge nonlazybind nonnull noprofile norecurse noredzone noreturn
    nosanitize_bounds nosanitize_coverage nosync noundef nounwind null_pointer_is_valid optdebug
    optforfuzzing optnone optsize preallocated preserve_allcc preserve_mostcc preserve_nonecc
    presplitcoroutine private protected ptx_device ptx_kernel range readnone readonly returned
    returns_twice riscv_vector_cc riscv_vls_cc safestack sanitize_address sanitize_address_dyninit
    sanitize_alloc_token sanitize_hwaddress sanitize_memory sanitize_memtag
    sanitize_numerical_stability sanitize_realtime sanitize_realtime_blocking sanitize_thread
    sanitize_type shadowcallstack signext skipprofile speculatable speculative_load_hardening
    spir_func spir_kernel sret ssp sspreq sspstrong strictfp swiftasync swiftcc swifterror
    swiftself swifttailcc tailcc thread_local unnamed_addr uwtable vscale_range weak weak_odr
    webkit_jscc willreturn win64cc writable writeonly x86_64_sysvcc x86_64_win64cc
    x86_cdeclmethodcc x86_fastcallcc x86_intrcc x86_regcallcc x86_stdcallcc x86_thiscallcc
    x86_vectorcallcc zeroext
";
