; fill_words sets each element of its array, and changes no other byte.

(in-package "ACL2")

(include-book "fill-lemmas")
(include-book "ll2acl2/rules")
(local (include-book "arithmetic/top-with-meta" :dir :system))
(local (in-theory (enable fill_words_step_0)))

(defun copies (n value)
  (if (zp n) nil (cons value (copies (1- n) value))))

(defun array-fits-p (items n)
  (and (natp items) (natp n) (<= (+ items (* 4 n)) (expt 2 64))))

(defthm loop-writes-only-the-rest
  (implies (and (array-fits-p items n) (natp i) (< i n) (natp size) (natp a)
                (ranges-disjoint-p size a (* 4 (- n i)) (+ items (* 4 i))))
           (equal (rd.n size a (mem (val 4 (fill_words_step_0_while
                                            done i value n items st))))
                  (rd.n size a (mem st))))
  :hints (("Goal" :induct (fill_words_step_0_while done i value n items st))))

(defthm loop-fills-the-rest
  (implies (and (array-fits-p items n) (natp i) (< i n) (i32_p value)
                (not (equal done 1)))
           (equal (lift-array 4 (- n i) (+ items (* 4 i))
                              (mem (val 4 (fill_words_step_0_while
                                           done i value n items st))))
                  (copies (- n i) value)))
  :hints (("Goal" :induct (fill_words_step_0_while done i value n items st))))

(defthm fill_words-fills
  (implies (and (array-fits-p items n) (i32_p value))
           (equal (lift-array 4 n items (mem (fill_words items n value st)))
                  (copies n value)))
  :hints (("Goal" :use (:instance loop-fills-the-rest (done 0) (i 0)
                                  (st (new-frame st))))))

(defthm fill_words-frame
  (implies (and (array-fits-p items n) (natp size) (natp a)
                (ranges-disjoint-p size a (* 4 n) items))
           (equal (rd.n size a (mem (fill_words items n value st)))
                  (rd.n size a (mem st)))))
