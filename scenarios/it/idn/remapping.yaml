title: A Greek vowel followed by iota is registered as the single character that stands for both
covers: [guidelines 2.2.2]
steps:
  - use: domain-request
  - use: fresh-labels
  - domain.create: {like: "{{ request }}", name: "{{ greek }}{{ pairs }}.it"}
    expect:
      xpath:
        //domain:name: "{{ greek }}{{ singles }}.it"
        //extdom:idnRequested: "{{ greek }}{{ pairs }}.it"
        //extdom:idnCreated: "{{ greek }}{{ singles }}.it"
    cases:
      - vars: {pairs: ἀιἁιἂιἃιἄιἅι, singles: ᾀᾁᾂᾃᾄᾅ}
      - vars: {pairs: ἆιἇιἠιἡιἢιἣι, singles: ᾆᾇᾐᾑᾒᾓ}
      - vars: {pairs: ἤιἥιἦιἧιὠιὡι, singles: ᾔᾕᾖᾗᾠᾡ}
      - vars: {pairs: ὢιὣιὤιὥιὦιὧι, singles: ᾢᾣᾤᾥᾦᾧ}
      - vars: {pairs: ὰιαιάιᾶιὴιηι, singles: ᾲᾳᾴᾷῂῃ}
      - vars: {pairs: ήιῆιὼιωιώιῶι, singles: ῄῇῲῳῴῷ}
