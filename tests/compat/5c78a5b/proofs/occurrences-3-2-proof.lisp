; The paper's theorem, with the generated lemmas.

(in-package "ACL2")

(include-book "occurrences-3-2-lemmas")
(include-book "occurrences-spec")
(local (in-theory (enable occurrences_step_0)))

(defthm same-domain
  (iff (liftlist-domain done j array n st)
       (occurrences_step_0_while-domain done 0 j array n 0 st))
  :hints (("Goal" :cases ((liftlist-domain done j array n st)))
          ("Subgoal 2" :induct (occurrences_step_0_while done count j
                                                         array n val st))
          ("Subgoal 1" :induct (liftlist done j array n st))))

(defthm occurrences_rec_equiv--thm
  (implies (and (stp st) (natp done) (natp n) (natp array) (natp j)
                (bvecp val 64) (bvecp num_occur 64))
           (equal (val 0 (occurrences_step_0_while done num_occur j
                                                   array n val st))
                  (bits (+ num_occur
                           (occurlist val (liftlist done j array n st)))
                        63 0)))
  :hints (("Goal" :induct (occurrences_step_0_while done num_occur j
                                                    array n val st)
                  :expand (liftlist done j array n st))))

(defthm occurrences_equiv--thm
  (implies (and (stp st) (natp n) (natp array) (bvecp val 64))
           (equal (retval (occurrences val n array st))
                  (occurrences_spec val n array st))))
