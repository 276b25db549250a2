title: A character outside the appendices is refused, even beside an accepted one in Unicode
covers: [guidelines 2.2, guidelines 3.1.2.2]
steps:
  - use: domain-request
  - use: fresh-labels
  - cases:
      - vars: {stem: "{{ latin }}", characters: [÷, ×, ª, ·, ĸ, ƀ, ǎ, ȗ, ȝ, ạ, €, 中, א]}
      - vars: {stem: "{{ greek }}", characters: [ϗ, ϙ, ϝ, "\u1F16", "\u1F46", "\u1F7E", "\u1FB5", "\u1FC5", "\u1FD4", "\u1FF5"]}
      - vars: {stem: "{{ cyrillic }}", characters: [ѐ, ё, і, ў, ѣ, ґ]}
    steps:
      - for_each: "{{ characters }}"
        domain.create: {like: "{{ request }}", name: "{{ stem }}{{ item }}.it"}
        expect: {result: 2005/9007}
  - title: The least length counts characters, not bytes
    for_each: [èè.it, βγ.it, фд.it]
    domain.create: {like: "{{ request }}", name: "{{ item }}"}
    expect: {result: 2005/9007}
