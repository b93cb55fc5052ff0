; The paper's theorem as the paper proves it, from the model alone.

(in-package "ACL2")

(include-book "occurrences-3-2")
(include-book "occurrences-spec")
(local (in-theory (enable occurrences_step_0)))

; The count has no bearing on whether the loop ends.

(defun two-counts (done count other j array n val st)
  (declare (xargs :measure (occurrences_step_0_while-measure done count j
                                                             array n val st)))
  (if (or (not (occurrences_step_0_while-domain done count j array n val st))
          (equal done 1))
      other
    (let ((other (val 1 (occurrences_step_0 done other j array n val st))))
      (metlist ((done count j array n val st)
                (occurrences_step_0 done count j array n val st))
        (two-counts done count other j array n val st)))))

(defthm domain-ignores-count
  (implies (occurrences_step_0_while-domain done count j array n val st)
           (occurrences_step_0_while-domain done other j array n val st))
  :hints (("Goal" :induct (two-counts done count other j array n val st))))

; So the loop and the lift end together.

(defthm loop-ends-so-lift-ends
  (implies (occurrences_step_0_while-domain done count j array n val st)
           (liftlist-domain done j array n st))
  :hints (("Goal" :induct (occurrences_step_0_while done count j
                                                    array n val st))))

(defthm lift-ends-so-loop-ends
  (implies (not (occurrences_step_0_while-domain done count j array n val st))
           (not (liftlist-domain done j array n st)))
  :hints (("Goal" :induct (liftlist done j array n st))))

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

; The function runs its loop in a new stack frame, which the lift cannot see.

(defthm lift-ends-on-the-same-memory
  (implies (and (liftlist-domain done j array n st)
                (equal (mem other) (mem st)))
           (and (liftlist-domain done j array n other)
                (equal (liftlist done j array n other)
                       (liftlist done j array n st))))
  :rule-classes nil
  :hints (("Goal" :induct (liftlist done j array n st)
                  :expand ((liftlist-domain done j array n other)
                           (liftlist done j array n other)))))

(defthm liftlist-outside-domain
  (implies (not (liftlist-domain done j array n st))
           (equal (liftlist done j array n st) nil))
  :hints (("Goal" :expand (liftlist done j array n st))))

(defthm liftlist-in-frame
  (equal (liftlist done j array n (new-frame st))
         (liftlist done j array n st))
  :hints (("Goal" :use ((:instance lift-ends-on-the-same-memory
                                   (other (new-frame st)))
                        (:instance lift-ends-on-the-same-memory
                                   (other st)
                                   (st (new-frame st)))))))

(defthm occurrences_equiv--thm
  (implies (and (stp st) (natp n) (natp array) (bvecp val 64))
           (equal (retval (occurrences val n array st))
                  (occurrences_spec val n array st))))
