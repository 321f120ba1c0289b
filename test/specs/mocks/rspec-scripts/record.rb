# Generates small scripts of stubs, expectations and calls, and prints what rspec-mocks makes of each.
# Usage: ruby record.rb SEED COUNT > scripts.jsonl
require 'json'
require 'rspec/expectations'
require 'rspec/mocks'

# An object with real methods, which a script may stub.
class Real
  def a(*args) = "a(#{args.join(',')})"
  def b(*args) = "b(#{args.join(',')})"
end

class Generator
  ARGUMENTS = [[], [1], [1], [2], [1, 2], ['s']].freeze
  PATTERNS = [[], [1], [1], [2], [1, 2], ['Number'], ['odd'], ['String'], [1, 'anyArgs'], ['Number', 'Number']].freeze
  FITTING = { 'Number' => [[1], [2]], 'odd' => [[1]], 'String' => [['s']], 'anyArgs' => [[], [2]] }.freeze
  COUNTS = [['once'], ['twice'], ['exactly', 3], ['never'], ['atLeast', 1], ['atLeast', 2], ['atMost', 1], ['atMost', 2]].freeze
  FAMILIES = %w[stubs expectations mixed ordered received received_in_order].freeze

  def initialize(seed)
    @random = Random.new(seed)
  end

  def script(index)
    family = FAMILIES[index % FAMILIES.size]
    @value = 10
    @objects = Array.new(pick([1, 1, 2])) { pick(%w[double double real spy]) }
    { family: family, objects: @objects, steps: send(family) }
  end

  private

  def pick(list) = list.sample(random: @random)
  def chance(odds) = @random.rand < odds
  def some(range, &make) = Array.new(@random.rand(range), &make)
  def target = { on: @random.rand(@objects.size), name: pick(%w[a a b]) }

  def answers(step)
    kinds = %w[return return return raise invoke] + (@objects[step[:on]] == 'real' ? %w[original wrap] : [])
    kind = pick(kinds)
    return [[kind]] if %w[original wrap].include?(kind)
    return [[kind, @value += 1]] if chance(0.65)

    some(2..3) { [kind == 'return' ? kind : pick(%w[return raise invoke]), @value += 1] }
  end

  def use(verb, counted:, answered: 0.6, ordered: false)
    step = { do: verb }.merge(target)
    step[:with] = pick(PATTERNS) if chance(0.5)
    step[:count] = pick(COUNTS) if chance(counted)
    is_ban = step[:count] == ['never']
    step[:answers] = answers(step) if !is_ban && chance(answered)
    step[:ordered] = true if ordered && !is_ban
    step
  end

  def stub = use('allow', counted: 0.12, answered: 0.85)
  def expectation = chance(0.15) ? use('forbid', counted: 0, answered: 0) : use('expect', counted: 0.5)

  def call_for(step)
    args = step[:with]&.flat_map { |pattern| pick(FITTING[pattern] || [[pattern]]) } || pick(ARGUMENTS)
    { do: 'call', on: step[:on], name: step[:name], args: args }
  end

  # The calls that would satisfy these steps, and then, half of the time, one slip.
  def calls_for(steps)
    calls = steps.flat_map do |step|
      kind, times = step[:count]
      usual = step[:do] == 'allow' ? @random.rand(1..3) : (step[:answers]&.size || 1)
      wanted = { nil => usual, 'once' => 1, 'twice' => 2, 'never' => 0, 'exactly' => times }.fetch(kind) do
        times + (kind == 'atLeast' ? 1 : -1) * @random.rand(2)
      end
      Array.new(%w[forbid not_received].include?(step[:do]) ? 0 : wanted) { call_for(step) }
    end
    chance(0.5) ? slip(calls, steps) : calls
  end

  def slip(calls, steps)
    at = @random.rand(calls.size + 1)
    case pick(%i[drop add stray shuffle shuffle])
    when :drop then calls.reject.with_index { |_, index| index == at }
    when :add then calls.insert(at, call_for(pick(steps)))
    when :stray then calls.insert(at, call_for(target))
    else calls.shuffle(random: @random)
    end
  end

  def followed_by_calls(steps) = steps + calls_for(steps)
  def stubs = followed_by_calls(some(1..4) { stub })
  def expectations = followed_by_calls(some(1..3) { expectation })
  def ordered = followed_by_calls(some(2..4) { use('expect', counted: 0.3, answered: 0.4, ordered: chance(0.9)) })

  # Stubs and expectations together, some of them set after the first calls.
  def mixed = some(1..2) { followed_by_calls(some(1..3) { chance(0.5) ? stub : expectation }) }.flatten

  def claimed(claims)
    open = claims.map { |claim| claim.slice(:on, :name) }.uniq.reject { |it| @objects[it[:on]] == 'spy' }
    open.map { |it| { do: 'allow' }.merge(it) } + calls_for(claims) + claims
  end

  def received
    claimed(some(1..2) { chance(0.25) ? use('not_received', counted: 0, answered: 0) : use('received', counted: 0.5, answered: 0) })
  end

  def received_in_order = claimed(some(2..3) { use('received', counted: 0.25, answered: 0, ordered: true) })
end

class Example
  include RSpec::Matchers
  include RSpec::Mocks::ExampleMethods

  Raised = Class.new(StandardError)
  FAILURES = [RSpec::Mocks::MockExpectationError, RSpec::Expectations::ExpectationNotMetError].freeze

  # What each step gave, up to the first that failed, and then what the end of the example gave.
  def run(script)
    RSpec::Mocks.setup
    @objects = script[:objects].map { |kind| kind == 'real' ? Real.new : send(kind) }
    results = []
    script[:steps].each { |step| results << perform(step) }
    RSpec::Mocks.verify
    results << 'pass'
  rescue *FAILURES
    results << 'fail'
  ensure
    RSpec::Mocks.teardown
  end

  private

  def perform(step)
    object = @objects[step[:on]]
    case step[:do]
    when 'call' then return call(object, step)
    when 'allow' then allow(object).to chained(receive(step[:name]), step)
    when 'expect' then expect(object).to chained(receive(step[:name]), step)
    when 'forbid' then expect(object).not_to chained(receive(step[:name]), step)
    when 'received' then expect(object).to chained(have_received(step[:name].to_sym), step)
    when 'not_received' then expect(object).not_to chained(have_received(step[:name].to_sym), step)
    end
    'ok'
  end

  def call(object, step)
    value = object.__send__(step[:name], *step[:args])
    value.equal?(object) ? 'itself' : value
  rescue Raised => e
    "raised #{e.message}"
  end

  def pattern(name)
    { 'Number' => Integer, 'String' => String, 'odd' => satisfy { |n| n == 1 }, 'anyArgs' => any_args }.fetch(name, name)
  end

  def chained(matcher, step)
    matcher = matcher.with(*(step[:with].empty? ? [no_args] : step[:with].map { pattern(_1) })) if step[:with]
    kind, times = step[:count]
    kind, times = 'exactly', 0 if kind == 'never' && step[:do] == 'received' # RSpec's have_received has no never.
    matcher = matcher.send(kind.sub(/[A-Z]/) { "_#{_1.downcase}" }, *times) if kind
    matcher = matcher.ordered if step[:ordered]
    step[:answers] ? answering(matcher, step[:answers]) : matcher
  end

  def answering(matcher, answers)
    kinds = answers.map(&:first).uniq
    return matcher.and_return(*answers.map(&:last)) if kinds == ['return']
    return matcher.and_call_original if kinds == ['original']
    return matcher.and_wrap_original { |original, *args| "<#{original.call(*args, 0)}>" } if kinds == ['wrap']
    return matcher.and_raise(Raised, answers[0][1].to_s) if kinds == ['raise'] && answers.one?

    # RSpec has no other way to put answers of several kinds in a row.
    matcher.and_invoke(*answers.map do |kind, value|
      lambda do |*args|
        raise Raised, value.to_s if kind == 'raise'

        kind == 'return' ? value : "#{value}(#{args.join(',')})"
      end
    end)
  end
end

# RSpec with one rule changed to the library's: of the unordered expectations that fit a call, the latest takes it.
module LatestFirst
  class << self
    attr_accessor :on
  end

  def find_best_matching_expectation_for(name, &fits)
    return super unless LatestFirst.on

    fitting = method_double_for(name).expectations.select(&fits)
    bans, others = fitting.partition(&:negative?)
    open = others.reject(&:called_max_times?)
    (open - open.reject(&:ordered?)[0...-1]).first || bans.first || others.last
  end
end
RSpec::Mocks::Proxy.prepend(LatestFirst)

seed, count = ARGV.map { Integer(_1) }
generator = Generator.new(seed)
count.times do |index|
  script = generator.script(index)
  script[:rspec], latest_first = [false, true].map do |on|
    LatestFirst.on = on
    Example.new.run(script)
  end
  script[:latestFirst] = latest_first if latest_first != script[:rspec]
  puts JSON.generate(script)
end
