; Claims that the library proves by simplification alone, each with the rules
; that it cannot do without.

(in-package "ACL2")

(include-book "ll2acl2/rules")
(include-book "std/testing/must-fail" :dir :system)

(defun without-each (rules claim enabled)
  (declare (xargs :mode :program))
  (if (endp rules)
      nil
    (cons `(must-fail
            (thm ,claim :hints (("Goal" :in-theory (e/d ,enabled (,(car rules)))
                                        :do-not-induct t))))
          (without-each (cdr rules) claim enabled))))

(defmacro needs (rules claim &key enable)
  `(progn (thm ,claim :hints (("Goal" :in-theory (enable ,@enable)
                                      :do-not-induct t)))
          ,@(without-each rules claim enable)))

(defmacro unprovable (claim)
  `(must-fail (thm ,claim :hints (("Goal" :do-not-induct t)))))

; Inner wraps.

(needs (bits-drops-inner-wraps)
  (implies (and (natp a) (natp b) (natp c) (natp d) (natp e) (natp x) (natp y))
           (equal (bits (+ a b c d (bits x 31 0) e (bits y 63 0)) 31 0)
                  (bits (+ a b c d x e y) 31 0))))

(needs (bits-drops-inner-wraps)
  (implies (and (natp a) (natp b) (natp c) (natp x) (natp y))
           (equal (bits (+ a b (* a b (bits x 7 0)) (- (* 3 (bits y 7 0))) c) 7 0)
                  (bits (+ a b (* a b x) (- (* 3 y)) c) 7 0))))

(needs (bits-drops-inner-wraps)
  (implies (and (natp a) (natp b))
           (equal (bits (* (to-signed a 32) (to-signed b 64)) 31 0)
                  (bits (* a b) 31 0))))

(unprovable
 (implies (and (natp a) (natp b) (natp c) (natp x))
          (equal (bits (+ a b c (bits x 30 0)) 31 0) (bits (+ a b c x) 31 0))))

; Signed values.

(needs (to-signed-lies-in-range)
  (and (<= -128 (to-signed x 8)) (<= (to-signed x 8) 127)))

(needs (to-signed-when-in-range)
  (implies (signed-byte-p 16 x) (equal (to-signed x 32) x)))

(needs (to-signed-of-bits-when-in-range)
  (implies (signed-byte-p w x)
           (equal (to-signed (bits x (+ -1 w) 0) w) x)))

(needs (to-signed-of-bits-when-in-range)
  (implies (and (bvecp a 32) (bvecp b 32) (signed-byte-p 32 (- a b)))
           (equal (to-signed (bits (- a b) 31 0) 32) (- a b))))

(needs (to-signed-of-bits-without-overflow)
  (let ((exact (+ -1 (to-signed a 32) (* (to-signed b 32) (to-signed c 32))
                  (- (to-signed d 32)))))
    (implies (and (i32_p a) (i32_p b) (i32_p c) (i32_p d)
                  (signed-byte-p 32 exact))
             (equal (to-signed (bits (+ #xffffffff a (bits (* b c) 31 0) (- d))
                                     31 0)
                               32)
                    exact))))

(unprovable
 (implies (and (i32_p a) (i32_p b))
          (equal (to-signed (bits (+ a b) 31 0) 32)
                 (+ (to-signed a 32) (to-signed b 32)))))

(needs (to-signed-undoes-sext)
  (equal (to-signed (bits (+ (sext a 32 64) (sext b 32 64)) 63 0) 64)
         (+ (to-signed a 32) (to-signed b 32))))

(needs (to-signed-ignores-high-bits)
  (implies (natp x)
           (equal (to-signed (bits x 31 0) 32) (to-signed x 32)))
  :enable (to-signed-ignores-high-bits))

; Lanes.

(defmacro four-bytes () '(pack-lanes 4 8 (list a b c d)))

(needs (bits-of-first-lane bits-of-later-lanes)
  (and (equal (bits (four-bytes) 7 0) (bits a 7 0))
       (equal (bits (four-bytes) 23 16) (bits c 7 0))
       (equal (bits (four-bytes) 14 12) (bits b 6 4))
       (equal (bits (four-bytes) 31 24) (bits d 7 0))))

(needs (bits-of-leading-lanes)
  (and (equal (bits (four-bytes) 23 8) (pack-lanes 2 8 (list b c)))
       (equal (bits (four-bytes) 31 16) (pack-lanes 2 8 (list c d)))))

(needs (lshr-of-whole-lanes)
  (equal (bits (lshr (four-bytes) 16 32) 7 0) (bits c 7 0)))

(needs (pack-lanes-of-adjacent-bits pack-lanes-of-one-lane)
  (implies (i32_p x)
           (equal (pack-lanes 4 8 (list (bits x 7 0) (bits x 15 8)
                                        (bits x 23 16) (bits x 31 24)))
                  x)))

(needs (equal-lane-by-lane)
  (implies (and (i8_p c) (i8_p e))
           (equal (equal (four-bytes) (pack-lanes 4 8 (list a b e d)))
                  (equal c e))))

(needs (pack-lanes-is-a-sum)
  (implies (and (i8_p a) (i8_p b))
           (equal (pack-lanes 2 8 (list a b)) (+ a (* 256 b))))
  :enable (pack-lanes-is-a-sum))

(needs (bits-within-setbits bits-outside-setbits)
  (let ((vector (setbits (four-bytes) 32 15 8 e)))
    (and (equal (bits vector 15 8) (bits e 7 0))
         (equal (bits vector 7 0) (bits a 7 0))
         (equal (bits vector 23 16) (bits c 7 0)))))

(needs (bits-of-later-lanes)
  (implies (natp p)
           (equal (rd.n 4 (+ 8 p)
                        (wr.n 16 p (pack-lanes 4 32 (list a b c d)) mem))
                  (bits c 31 0))))

; Locals.

(needs (stack-top-of-same-stack)
  (equal (stack-top align w
                    (halt reason status
                          (output-byte byte
                           (update-heap heap
                            (update-frame frame
                             (update-retval value
                              (fillbytes n to byte
                               (copybytes n to from
                                (store-word n to value (new-frame st))))))))))
         (stack-top align w st)))

(needs (stack-top-of-same-stack)
  (equal (stack-top 8 64 (end-stack-frame (alloca address 24 (new-frame st))))
         (stack-top 8 64 st)))

(needs (stack-top-of-same-stack)
  (implies (equal (stack a) (stack b))
           (equal (stack-top 8 64 a) (stack-top 8 64 b))))

(needs (stack-top-of-moved-stack)
  (equal (stack-top 16 64 (store-word 4 p value (alloca 4096 4 st))) 4112))

(needs (stack-top-is-aligned)
  (equal (mod (stack-top 16 64 st) 4) 0))

(needs (stack-top-of-aligned-stack)
  (implies (and (i64_p (stack st)) (equal (mod (stack st) 8) 0))
           (equal (stack-top 8 64 st) (stack st)))
  :enable (stack-top-of-aligned-stack))

(needs (stack-top-after-aligned-local)
  (let* ((a (stack-top 8 64 st))
         (st-2 (alloca a 9 st))
         (b (stack-top 4 64 st-2))
         (c (stack-top 8 64 (alloca b 4 st-2))))
    (implies (< (stack st) (expt 2 32))
             (and (equal b (+ 12 a)) (equal c (+ 16 a))))))

; Each local is better aligned than the last, so only bounds keep them apart.
(needs (stack-top-lies-above-stack stack-fits-p-past-stack-top)
  (implies (and (< (stack st) (expt 2 32)) (natp p) (<= (+ 4 p) (stack st)))
           (let* ((before (mem st))
                  (st (new-frame st))
                  (a (stack-top 1 64 st)) (st (alloca a 1 st))
                  (b (stack-top 2 64 st)) (st (alloca b 2 st))
                  (c (stack-top 4 64 st)) (st (alloca c 4 st))
                  (d (stack-top 8 64 st)) (st (alloca d 8 st))
                  (e (stack-top 16 64 st)) (st (alloca e 16 st))
                  (st (store-word 1 a 1 st))
                  (st (store-word 2 b 2 st))
                  (st (store-word 4 c 3 st))
                  (st (store-word 8 d 4 st))
                  (st (store-word 16 e 5 st)))
             (and (equal (load-word 1 a st) 1)
                  (equal (load-word 4 c st) 3)
                  (equal (load-word 16 e st) 5)
                  (equal (load-word 4 p st) (rd.n 4 p before))))))

; A lane at an index that varies takes arithmetic.
(local (include-book "arithmetic/top-with-meta" :dir :system))

(needs (lshr-of-whole-lanes)
  (implies (and (natp i) (< i 16))
           (equal (bits (lshr (pack-lanes 16 8 values) (bits (* i 8) 127 0) 128)
                        7 0)
                  (bits (nth i values) 7 0))))
