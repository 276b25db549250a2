title: A login names version 1.0, a supported language, both objects and the four extensions
covers: [guidelines 7.1, guidelines 9]
sessions: {main: {login: manual}}
vars:
  objects: ["{{ ns.contact }}", "{{ ns.domain }}"]
  extensions: ["{{ ns.extepp }}", "{{ ns.extcon }}", "{{ ns.extdom }}", "{{ ns.rgp }}"]
steps:
  - login: {objects: "{{ objects }}", extensions: "{{ extensions }}"}
    cases:
      - {with: {version: "2.0"}, result: [2100, 2001/4003]}
      - {with: {lang: fr}, result: 2102/4008}
      - {with: {objects: "{{ objects + [ns.host] }}"}, result: 2102/4009}
      - {with: {objects: "{{ objects + ['urn:example:object-1.0'] }}"}, result: 2102/4009}
      - {with: {extensions: "{{ extensions + ['urn:example:extension-1.0'] }}"}, result: 2102/4010}
      - {with: {objects: "{{ ns.contact }}"}, result: 2003/4011}
      - {with: {objects: "{{ ns.domain }}"}, result: 2003/4011}
      - {with: {extensions: ~}, result: 2003/4012}
  - title: Each extension is required
    for_each: "{{ extensions }}"
    login: {extensions: "{{ extensions | reject('eq', item) | list }}"}
    expect: {result: 2003/4012}
  - contact.check: {id: "{{ new_id() }}"}
    expect: {result: 2002/4015}
  - title: Either language will do, and the services may come in any order
    for_each: [en, it]
    steps:
      - login: {lang: "{{ item }}", objects: "{{ objects | reverse | list }}", extensions: "{{ extensions | reverse | list }}"}
        expect: {result: 1000}
      - {logout: {}, expect: {result: 1500}}
