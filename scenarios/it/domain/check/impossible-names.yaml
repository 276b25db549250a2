title: A name that could not be registered is never reported as available
covers: [guidelines 4.2.1, guidelines 3.1.2.2]
vars: {label: "{{ new_label() }}"}
steps:
  - for_each: [q7.it, "-{{ label }}.it", "{{ label }}_1.it", "xn--{{ label }}.it", "{{ label }}.example", "www.{{ label }}.it", "{{ label }}β.it"]
    domain.check: {name: "{{ item }}"}
    expect:
      any_of:
        - {result: 1000, xpath: {//domain:name/@avail: false, //domain:reason: {count: 1}}}
        - {result: [2005/9007, 2306/9008]}
  - title: The shortest names are possible, though someone may have them
    for_each: [q7z.it, "q.{{ policy.geographic_zones[0] }}"]
    domain.check: {name: "{{ item }}"}
    expect:
      any_of:
        - {result: 1000, available: {"{{ item }}": true}}
        - {result: 1000, xpath: {//domain:reason: {any_of: [Domain is registered, Domain is reserved]}}}
