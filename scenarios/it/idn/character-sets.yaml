title: Every character of the appendices may be part of a name
covers: [guidelines 2.2, guidelines 10, guidelines 11, guidelines 12, guidelines 13, guidelines 14, guidelines 15]
# Characters that an editor might normalise are written as escapes.
steps:
  - use: fresh-labels
  - steps:
      - for_each: "{{ groups }}"
        domain.check: {name: "{{ stem }}{{ item }}.it"}
        expect: {result: 1000, xpath: {//domain:name/@avail: true}}
    cases:
      - title: Latin-1 Supplement (appendix E)
        vars:
          stem: "{{ latin }}"
          groups: ["àáâãäåæç", "èéêëìíîï", "ðñòóôõöø", "ùúûüýþÿß"]
      - title: Latin Extended-A and -B (appendices F and G)
        vars:
          stem: "{{ latin }}"
          groups: ["āăąćĉċčď", "đēĕėęěĝğ", "ġģĥħĩīĭį", "ıĵķĺļľ\u0140ł", "ńņň\u0149ŋōŏő", "œŕŗřśŝšť", "ŧũūŭůűųŵ", "ŷźżžșț"]
      - title: Greek (appendix H)
        vars:
          stem: "{{ greek }}"
          groups: ["ΐάέήίΰαβ", "γδεζηθικ", "λμνξοπρς", "στυφχψωϊ", "ϋόύώ"]
      - title: Greek Extended (appendix I)
        vars:
          stem: "{{ greek }}"
          groups: [
            "ἀἁἂἃἄἅἆἇ", "ἐἑἒἓἔἕἠἡ", "ἢἣἤἥἦἧἰἱ", "ἲἳἴἵἶἷὀὁ", "ὂὃὄὅὐὑὒὓ", "ὔὕὖὗὠὡὢὣ",
            "ὤὥὦὧὰ\u1F71ὲ\u1F73", "ὴ\u1F75ὶ\u1F77ὸ\u1F79ὺ\u1F7B", "ὼ\u1F7Dᾀᾁᾂᾃᾄᾅ", "ᾆᾇᾐᾑᾒᾓᾔᾕ", "ᾖᾗᾠᾡᾢᾣᾤᾥ", "ᾦᾧᾰᾱᾲᾳᾴᾶ",
            "ᾷῂῃῄῆῇῐῑ", "ῒ\u1FD3ῖῗῠῡῢ\u1FE3", "ῤῥῦῧῲῳῴῶ", "ῷ"]
      - title: Cyrillic (appendix L)
        vars:
          stem: "{{ cyrillic }}"
          groups: ["абвгдежз", "ийклмноп", "рстуфхцч", "шщъыьэюя"]
