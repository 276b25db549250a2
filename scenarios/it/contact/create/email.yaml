title: An email address follows RFC 2822, with its domain in Punycode
covers: [guidelines 3.1.1.1, guidelines 3.1.1.2]
steps:
  - for_each:
      - ada
      - ada@
      - "@example.com"
      - ada@@example.com
      - ada@esempio@example.com
      - ada esempio@example.com
      - .ada@example.com
      - ada.@example.com
      - ada..esempio@example.com
      - "ada,esempio@example.com"
      - '"ada@example.com'
      - '"ada"esempio"@example.com'
      - '"città"@example.com'
      - ada@example..com
      - ada@.example.com
      - ada@exam ple.com
      - ada@città.example
    vars: {id: "{{ new_id() }}"}
    contact.create: {like: "{{ policy.samples.contact }}", id: "{{ id }}", email: "{{ item }}"}
    expect: {result: 2005/8018}
  - for_each: [a@example.com, ada.esempio+epp@mail.example.com, "d'esempio_1-2@example.com", ada@xn--citt-3na.example.com]
    use: contact-kept
    with: {data: {like: "{{ policy.samples.contact }}", email: "{{ item }}"}}
  - title: RFC 2822 has quoted local parts, though few validators do
    contact.create: {like: "{{ policy.samples.contact }}", id: "{{ new_id() }}", email: '"ada esempio"@example.com'}
    expect: {result: [1000, 2005/8018]}
    should: {result: 1000}
