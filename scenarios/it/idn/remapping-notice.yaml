title: The registrar is told of a remapping in the response and by a message, and only the remapped name exists
covers: [guidelines 2.2.2, guidelines 3.1.2.4, guidelines 4.3.2]
steps:
  - use: domain-request
  - use: fresh-labels
  - set: {requested: "{{ greek }}ἀιἀι.it", remapped: "{{ greek }}ᾀᾀ.it"}
  - domain.create: {like: "{{ request }}", name: "{{ requested }}"}
    expect:
      xpath: {//domain:name: "{{ remapped }}", //extdom:idnRequested: "{{ requested }}", //extdom:idnCreated: "{{ remapped }}"}
  - poll.find: {message: Requested IDN domain contains remapped chars, about: "{{ remapped }}"}
    verifies: transition/create/remapped
    expect: {xpath: {//extdom:idnRequested: "{{ requested }}", //extdom:idnCreated: "{{ remapped }}"}}
  - domain.info: {name: "{{ remapped }}"}
    expect: {statuses: {any_of: [[inactive, dnsHold], [ok]]}, xpath: {//domain:infData/domain:name: "{{ remapped }}"}}
  - for_each: ["{{ requested }}", "{{ remapped }}"]
    steps:
      - {domain.create: {like: "{{ request }}", name: "{{ item }}"}, expect: {result: 2302/9042}}
      - {domain.check: {name: "{{ item }}"}, expect: {xpath: {//domain:name/@avail: false}}}
  - title: The least length applies after remapping
    domain.create: {like: "{{ request }}", name: ἀιἀι.it}
    expect: {result: 2005/9007}
  - title: Other vowels before iota stay as they are
    vars: {name: "{{ greek }}ειοιυι.it"}
    steps:
      - domain.create: {like: "{{ request }}", name: "{{ name }}"}
        expect: {xpath: {//domain:name: "{{ name }}", //extdom:remappedIdnData: {exists: false}}}
      - poll.none: {message: Requested IDN domain contains remapped chars, about: "{{ name }}"}
