; What a book of ties includes locally: the scripts' steps, and the last step to the
; theorem that users see.

(in-package "ACL2")

(include-book "tie-units")
(local (include-book "centaur/bitops/ihsext-basics" :dir :system))

(local (defthm bits-when-unsigned
         (implies (and (unsigned-byte-p w x) (equal i (+ -1 w)))
                  (equal (bits x i 0) x))
         :hints (("Goal" :in-theory (e/d (bits) (unsigned-byte-p)) :cases ((natp w))
                         :expand (unsigned-byte-p w x)))))

(local (defthm power-is-an-integer
         (implies (<= 0 i) (integerp (expt 2 i)))
         :rule-classes (:rewrite :type-prescription)
         :hints (("Goal" :in-theory (enable expt)))))

(local (defthm tie-rep-of-tie-signed
         (implies (posp w)
                  (equal (tie-rep (tie-signed w) m x)
                         (and (signed-byte-p w x) (equal m (bits x (+ -1 w) 0)))))
         :hints (("Goal" :in-theory (enable tie-rep tie-signed tie-type-p)))))

(defthmd tie-rep-of-signed
  (implies (and (syntaxp (quotep type)) (equal type (tie-signed (car type)))
                (posp (car type)))
           (equal (tie-rep type m x)
                  (and (signed-byte-p (car type) x)
                       (equal m (bits x (+ -1 (car type)) 0)))))
  :hints (("Goal" :use (:instance tie-rep-of-tie-signed (w (car type)))
                  :in-theory nil)))

(local (defthm tie-rep-of-tie-unsigned
         (implies (posp w)
                  (equal (tie-rep (tie-unsigned w) m x)
                         (and (unsigned-byte-p w x) (equal m x))))
         :hints (("Goal" :in-theory (e/d (tie-rep tie-unsigned tie-type-p)
                                         (bits-when-unsigned))
                         :use (:instance bits-when-unsigned (i (+ -1 w)))))))

(defthmd tie-rep-of-unsigned
  (implies (and (syntaxp (quotep type)) (equal type (tie-unsigned (car type)))
                (posp (car type)))
           (equal (tie-rep type m x)
                  (and (unsigned-byte-p (car type) x) (equal m x))))
  :hints (("Goal" :use (:instance tie-rep-of-tie-unsigned (w (car type)))
                  :in-theory nil)))

(defthmd tie-aims-at-arguments
  (and (implies (array-at-p shape p a st) (tie-aims p p))
       (implies (tail-at-p size p a q rest)
                (tie-aims q (tie-item p size (tie-passed a rest)))))
  :hints (("Goal" :in-theory (enable tie-aims tie-item tie-passed tail-at-p
                                     array-at-p array-region make-region
                                     region-fits-p region-start region-size)
                  :use ((:instance bits-when-unsigned (w 64) (i 63) (x p))
                        (:instance bits-when-unsigned (w 64) (i 63) (x q))))))

(defthmd tie-room-of-stack-region
  (implies (region-fits-p (stack-region n st)) (tie-room (stack-region n st) n st))
  :hints (("Goal" :in-theory (enable tie-room stack-region make-region region-fits-p
                                     region-start region-size))))

(deftheory tie-conclusion
  (union-theories
   '(tie-rep-of-signed tie-rep-of-unsigned tie-aims-at-arguments
     tie-room-of-stack-region tie-at tie-since tie-apart tie-same
     (:e tie-signed) (:e tie-unsigned) (:e posp))
   (theory 'closed-theory)))

; Proves the tie from the theorem about its VIEW, with the INSTANCE's bindings.
(defmacro by-tie (view layout &rest instance)
  `(cond
    ((equal id *initial-clause-id*)
     '(:computed-hint-replacement
       ((and stable-under-simplificationp
             '(:in-theory (union-theories
                           '(tie-optional tie-aims tie-item tie-passed tie-found)
                           (theory 'tie-conclusion)))))
       :use (:instance ,(join-names view "-AGREES") ,@instance)
       :do-not-induct t
       :in-theory (union-theories
                   (cons ',layout (tie-unit-rules '(,view) :concluding world))
                   (theory 'tie-conclusion))))))

(defun never-too-many (x y) (declare (xargs :guard t) (ignore x y)) nil)

(defmacro begin-ties ()
  '(progn (set-default-hints nil)
          ; A script must open whole, in one pass, or its cases multiply.
          (defattach-system too-many-ifs-pre-rewrite never-too-many)
          (defattach-system too-many-ifs-post-rewrite never-too-many)
          (in-theory (theory 'closed-theory))))
