; The paper's theorem for clang 22's code.  That code widens n and compares all
; 64 bits, so here n must be a 32-bit value, as its type says.

(in-package "ACL2")

(include-book "occurrences-lemmas")
(include-book "occurrences-spec")
(local (include-book "arithmetic/top-with-meta" :dir :system))
(local (in-theory (enable occurrences_step_0)))

(defthm occurrences_rec_equiv--thm
  (implies (and (natp array) (natp j) (bvecp n 32) (bvecp num_occur 64)
                (or (equal done 1) (< j n)))
           (and (liftlist-domain done j array n st)
                (equal (val 0 (occurrences_step_0_while done num_occur j
                                                        n array val st))
                       (bits (+ num_occur
                                (occurlist val (liftlist done j array n st)))
                             63 0))))
  :hints (("Goal" :induct (occurrences_step_0_while done num_occur j
                                                    n array val st))))

(defthm occurrences_equiv--thm
  (implies (and (stp st) (bvecp n 32) (natp array) (bvecp val 64))
           (equal (retval (occurrences val n array st))
                  (occurrences_spec val n array st))))
