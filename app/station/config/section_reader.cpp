#include "app/station/config/section_reader.h"

#include <cmath>
#include <numeric>

namespace watchdeck {
namespace {

constexpr qsizetype kMaxQuotedLength = 60;

QString quoted(const QString& text)
{
    return '"' + text.left(kMaxQuotedLength).simplified() + '"';
}

int editDistance(const QString& a, const QString& b)
{
    std::vector<int> row(static_cast<std::size_t>(b.size()) + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : a) {
        int diagonal = row[0]++;
        for (std::size_t at = 1; at < row.size(); ++at) {
            const int replaced = diagonal + (letter == b[static_cast<qsizetype>(at) - 1] ? 0 : 1);
            diagonal = std::exchange(row[at], std::min({replaced, row[at] + 1, row[at - 1] + 1}));
        }
    }
    return row.back();
}

QString suggest(const QString& wrong, const QStringList& choices)
{
    const QString typed = wrong.left(kMaxQuotedLength).toLower();
    const auto distance = [&](const QString& choice) {
        const bool lacksEnding = typed.size() >= 3 && choice.startsWith(typed);
        return lacksEnding ? 1 : editDistance(typed, choice);
    };
    const auto nearest = std::ranges::min_element(choices, {}, distance);
    if (nearest != choices.end() &&
        distance(*nearest) <= std::max<qsizetype>(2, typed.size() / 3)) {
        return QObject::tr("did you mean %1?").arg(quoted(*nearest));
    }
    return QObject::tr("the choices are: %1").arg(choices.join(", "));
}

QVariant toVariant(const toml::node& node)
{
    if (const auto* text = node.as_string()) {
        return QString::fromStdString(text->get());
    }
    if (const auto* whole = node.as_integer()) {
        return static_cast<qlonglong>(whole->get());
    }
    if (const auto* number = node.as_floating_point()) {
        return number->get();
    }
    if (const auto* flag = node.as_boolean()) {
        return flag->get();
    }
    if (const auto* array = node.as_array()) {
        QVariantList items;
        for (const toml::node& item : *array) {
            items.append(toVariant(item));
        }
        return items;
    }
    // Tables and dates fit no key.
    return QVariantMap();
}

} // namespace

void FirstProblem::note(std::size_t line, const QString& message)
{
    if (m_message.isEmpty() || line < m_line) {
        m_line = line;
        m_message = message;
    }
}

Result<void> FirstProblem::result(const QString& path) const
{
    if (m_message.isEmpty()) {
        return {};
    }
    return fail("{}, line {}: {}", path.toStdString(), m_line, m_message.toStdString());
}

SectionReader::SectionReader(const toml::table* table, QString title, FirstProblem& problem)
    : m_table(table)
    , m_title(std::move(title))
    , m_problem(&problem)
{
}

const toml::node* SectionReader::find(const QString& key)
{
    if (!m_known.contains(key)) {
        m_known += key;
    }
    return m_table ? m_table->get(key.toStdString()) : nullptr;
}

QVariant SectionReader::value(const QString& key)
{
    const toml::node* node = find(key);
    return node ? toVariant(*node) : QVariant();
}

SectionReader SectionReader::section(const QString& key)
{
    const toml::node* node = find(key);
    const QString title = '[' + key + ']';
    if (node && !node->is_table()) {
        refuse(key, QObject::tr("must be a section, written %1").arg(title));
    }
    return {node ? node->as_table() : nullptr, title, *m_problem};
}

bool SectionReader::read(const QString& key, QString& text)
{
    const toml::node* node = find(key);
    if (node && node->is_string()) {
        text = toVariant(*node).toString();
    } else if (node) {
        refuse(key, QObject::tr("must be text in quotes"));
    }
    return node && node->is_string();
}

bool SectionReader::read(const QString& key, QStringList& texts)
{
    const toml::node* node = find(key);
    const toml::array* array = node ? node->as_array() : nullptr;
    const bool isGood = array ? array->empty() || array->is_homogeneous(toml::node_type::string)
                              : node && node->is_string();
    if (isGood) {
        texts = toVariant(*node).toStringList();
    } else if (node) {
        refuse(key, QObject::tr("must be text in quotes, or a list of such"));
    }
    return isGood;
}

bool SectionReader::read(const QString& key, bool& flag)
{
    const toml::node* node = find(key);
    if (node && node->is_boolean()) {
        flag = node->as_boolean()->get();
    } else if (node) {
        refuse(key, QObject::tr("must be true or false, without quotes"));
    }
    return node && node->is_boolean();
}

bool SectionReader::read(const QString& key, double& number, double least, double most)
{
    const toml::node* node = find(key);
    const double given = node && node->is_number() ? toVariant(*node).toDouble() : std::nan("");
    if (given >= least && given <= most) {
        number = given;
        return true;
    }
    if (node) {
        refuse(key, QString::fromStdString(
                        node->is_string()
                            ? say("must be a number from {} to {}, without quotes", least, most)
                            : say("must be a number from {} to {}", least, most)));
    }
    return false;
}

bool SectionReader::read(const QString& key, int& whole, int least, int most)
{
    double number = 0;
    if (!read(key, number, least, most)) {
        return false;
    }
    if (number != std::floor(number)) {
        refuse(key, QObject::tr("must be a whole number"));
        return false;
    }
    whole = static_cast<int>(number);
    return true;
}

bool SectionReader::read(const QString& key, Duration& duration, Duration least, Duration most)
{
    const double unitS = key.endsWith("_h") ? 3600 : 1;
    double number = 0;
    if (!read(key, number, toSeconds(least) / unitS, toSeconds(most) / unitS)) {
        return false;
    }
    duration = fromSeconds(number * unitS);
    return true;
}

bool SectionReader::readChoice(const QString& key, QString& choice, const QStringList& choices,
                               const QString& note)
{
    QString given;
    if (!read(key, given)) {
        return false;
    }
    if (!choices.contains(given.toLower())) {
        refuse(key,
               QObject::tr("cannot be %1; %2").arg(quoted(given), suggest(given, choices)) + note);
        return false;
    }
    choice = given.toLower();
    return true;
}

void SectionReader::refuse(const QString& key, const QString& why)
{
    const toml::node* node = m_table->get(key.toStdString());
    m_problem->note((node ? node : m_table)->source().begin.line, quoted(key) + ' ' + why);
}

bool SectionReader::refuseUnknownKeys()
{
    const QStringList unknown = unknownKeys();
    const QString what = m_title.isEmpty() ? QObject::tr("is an unknown section")
                                           : QObject::tr("is an unknown key in %1").arg(m_title);
    for (const QString& key : unknown) {
        refuse(key, what + "; " + suggest(key, m_known));
    }
    return !unknown.isEmpty();
}

QStringList SectionReader::unknownKeys() const
{
    QStringList unknown;
    if (m_table) {
        for (const auto& entry : *m_table) {
            const QString key = QString::fromStdString(std::string(entry.first.str()));
            if (!m_known.contains(key)) {
                unknown += key;
            }
        }
    }
    return unknown;
}

} // namespace watchdeck
