#include "app/station/centre/messenger.h"

#include "core/base/language.h"

namespace watchdeck {

namespace {

using Kind = StoreError::Kind;

/// How often it looks for answers, while any is due.
constexpr Duration kLookEvery = 20ms;

StoreResult<Rights> rightsOf(const postgres::Database& database)
{
    return postgres::identify(database).and_then([&](const postgres::Member& member) {
        Rights rights{member};
        auto row = database.prepare("SELECT command, own_role() >= role FROM permission");
        while (row.next()) {
            rights.allowed[std::string(row.bytes(0))] = row.integer(1) != 0;
        }
        return row.finish().map([&] { return rights; });
    });
}

} // namespace

bool Rights::allows(const std::string& command) const
{
    const auto found = allowed.find(allowed.contains(command) ? command : "");
    return found != allowed.end() && found->second;
}

Messenger::Messenger(std::string url)
    : m_url(std::move(url))
    , m_thread([this] { run(); })
{
}

Messenger::~Messenger()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_stopping = true;
    }
    m_wake.notify_one();
    m_thread.join();
}

void Messenger::post(std::function<void()> job)
{
    const std::scoped_lock lock(m_mutex);
    m_jobs.push_back(std::move(job));
    m_wake.notify_one();
}

void Messenger::give(const Command& command, As giver, Reply reply)
{
    if (const std::scoped_lock lock(m_mutex); m_jobs.size() >= kMaxWaiting) {
        reply(sql::failure(Kind::Unwritable, say("too many commands wait for the database")));
        return;
    }
    post([this, command, giver, reply = std::move(reply)] {
        Voice& voice = giver == As::Officer ? m_officer : m_computer;
        const std::string body = command.arguments.dump();
        const auto id = connect(voice).and_then([&] {
            return voice.database->prepare("SELECT give(?, ?)").with(command.name, body).single();
        });
        if (id) {
            voice.awaited[*id] = {reply, Clock::now() + kPatience};
        } else {
            reply(tl::unexpected(id.error()));
        }
    });
}

void Messenger::signIn(postgres::Login login, std::function<void(const StoreResult<Rights>&)> reply)
{
    post([this, login = std::move(login), reply = std::move(reply)] {
        Voice voice{login};
        const auto rights = connect(voice).and_then([&] { return rightsOf(*voice.database); });
        if (rights) {
            replaceOfficer(std::move(voice));
        }
        reply(rights);
    });
}

void Messenger::signOut()
{
    post([this] { replaceOfficer({}); });
}

void Messenger::replaceOfficer(Voice next)
{
    collectAnswers(m_officer);
    for (const auto& [id, awaited] : std::exchange(m_officer, std::move(next)).awaited) {
        awaited.reply(
            sql::failure(Kind::Unwritable, say("its officer signed out before the answer")));
    }
}

StoreResult<void> Messenger::connect(Voice& voice) const
{
    if (voice.health && !(voice.database && voice.database->isOpen())) {
        voice.health =
            postgres::Database::open(m_url, voice.login).map([&](postgres::Database database) {
                voice.database = std::move(database);
            });
    }
    return voice.health;
}

void Messenger::collectAnswers(Voice& voice) const
{
    if (!voice.awaited.empty() && connect(voice)) {
        auto row =
            voice.database->prepare("SELECT id, answer FROM command WHERE id >= ? AND "
                                    "login = session_user AND answer IS NOT NULL ORDER BY id");
        for (row.with(voice.awaited.begin()->first); row.next();) {
            if (const auto entry = voice.awaited.extract(row.integer(0))) {
                const std::string refusal(row.bytes(1));
                entry.mapped().reply(refusal.empty() ? StoreResult<void>()
                                                     : sql::failure(Kind::Refused, refusal));
            }
        }
    }
    while (!voice.awaited.empty() && voice.awaited.begin()->second.until <= Clock::now()) {
        voice.awaited.extract(voice.awaited.begin())
            .mapped()
            .reply(sql::failure(Kind::Unwritable, say("no station has answered")));
    }
}

void Messenger::run()
{
    for (bool stopping = false; !stopping;) {
        std::unique_lock lock(m_mutex);
        const bool isIdle = m_computer.awaited.empty() && m_officer.awaited.empty();
        const bool isWell = m_computer.health && m_officer.health;
        m_wake.wait_for(lock, isIdle || !isWell ? 1s : kLookEvery,
                        [&] { return m_stopping || !m_jobs.empty(); });
        const auto jobs = std::exchange(m_jobs, {});
        stopping = m_stopping;
        lock.unlock();
        m_computer.health = m_officer.health = {};
        for (const auto& job : jobs) {
            job();
        }
        if (!stopping) {
            collectAnswers(m_computer);
            collectAnswers(m_officer);
        }
    }
}

} // namespace watchdeck
