// Forecasts and the shoreline. Libraries read their files, so an input here describes a file that
// is then written soundly, and what is tried is the sense that we make of its values.

#include "app/io/forecast/forecast_file.h"
#include "tests/fuzz/target.h"
#include "ui/chart/base/gshhg.h"

#include <fmt/format.h>
#include <netcdf.h>

#include <algorithm>
#include <map>
#include <sstream>

namespace watchdeck::fuzz {

namespace {

using Words = std::vector<std::string>;

std::vector<Words> linesOf(std::string_view bytes)
{
    std::vector<Words> lines;
    std::istringstream text{std::string(bytes)};
    for (std::string line; std::getline(text, line);) {
        std::istringstream words(line);
        lines.emplace_back(std::istream_iterator<std::string>(words),
                           std::istream_iterator<std::string>());
    }
    std::erase_if(lines, [](const Words& line) { return line.size() < 3; });
    return lines;
}

double numberOf(const std::string& word)
{
    return std::strtod(word.c_str(), nullptr);
}

/// Its lines are `dim NAME LENGTH`, `var NAME TYPE DIMENSION...`, and for the last variable
/// `text NAME WORD...`, `number NAME VALUE` and `values = VALUE...`, which repeat to fill it.
class DescribedNetcdf {
public:
    void write(std::string_view bytes, const std::string& path)
    {
        require(nc_create(path.c_str(), NC_CLOBBER, &m_file) == NC_NOERR, "a file can be made");
        for (const Words& line : linesOf(bytes)) {
            define(line);
        }
        nc_enddef(m_file);
        for (const auto& [variable, values] : m_values) {
            nc_put_var_double(m_file, variable, values.data());
        }
        nc_close(m_file);
    }

private:
    static constexpr std::size_t kMostValues = 4096;

    void define(const Words& line)
    {
        const char* name = line[1].c_str();
        const double number = numberOf(line[2]);
        const Words rest(line.begin() + 2, line.end());
        if (int dimension = 0; line[0] == "dim" && number >= 1 && number <= 64) {
            nc_def_dim(m_file, name, static_cast<std::size_t>(number), &dimension);
        } else if (line[0] == "var" && number >= NC_BYTE && number <= NC_DOUBLE) {
            addVariable(name, static_cast<nc_type>(number), {rest.begin() + 1, rest.end()});
        } else if (line[0] == "text") {
            const std::string text = fmt::to_string(fmt::join(rest, " "));
            nc_put_att_text(m_file, m_variable, name, text.size(), text.data());
        } else if (line[0] == "number") {
            nc_put_att_double(m_file, m_variable, name, NC_DOUBLE, 1, &number);
        } else if (line[0] == "values" && m_values.contains(m_variable)) {
            std::vector<double> given(rest.size());
            std::ranges::transform(rest, given.begin(), numberOf);
            std::ranges::generate(m_values[m_variable], [&, next = std::size_t{0}]() mutable {
                return given[next++ % given.size()];
            });
        }
    }

    void addVariable(const char* name, nc_type type, const Words& along)
    {
        std::vector<int> dimensions;
        std::size_t size = 1;
        for (const std::string& each : along) {
            int dimension = 0;
            std::size_t length = 0;
            if (nc_inq_dimid(m_file, each.c_str(), &dimension) == NC_NOERR &&
                nc_inq_dimlen(m_file, dimension, &length) == NC_NOERR &&
                size * length <= kMostValues) {
                dimensions.push_back(dimension);
                size *= length;
            }
        }
        if (nc_def_var(m_file, name, type, static_cast<int>(dimensions.size()), dimensions.data(),
                       &m_variable) == NC_NOERR) {
            m_values[m_variable].resize(size);
        }
    }

    int m_file = 0;
    int m_variable = NC_GLOBAL;
    std::map<int, std::vector<double>> m_values;
};

void takeNetcdf(std::string_view bytes)
{
    const std::string path = fileOf({}, "forecast.nc");
    DescribedNetcdf().write(bytes, path);
    constexpr Time kStart = std::chrono::sys_days(std::chrono::year(2026) / 3 / 14);
    const search::Window window{{50, -1}, 100'000, kStart, kStart + 12h};
    for (const auto medium : {search::Medium::Wind, search::Medium::Current}) {
        if (const auto field = readForecast(path, medium, window)) {
            const auto flow = field->at(window.centre, window.from);
            require(flow && search::lengthOf(*flow) < 200, "a forecast has a flow at its centre");
            std::ignore = field->words();
        }
    }
}

void takeGshhg(std::string_view bytes)
{
    const std::string path = fileOf({}, "shore.nc");
    DescribedNetcdf().write(bytes, path);
    if (const auto file = GshhgFile::open(QString::fromStdString(path))) {
        const int rows = 180 / (*file)->binSizeDeg();
        for (int bin = 0; bin < 2 * rows * rows; ++bin) {
            std::ignore = (*file)->readBin(bin % rows, bin / rows);
        }
    }
}

} // namespace

std::vector<Target> gridTargets()
{
    return {{"netcdf", takeNetcdf}, {"gshhg", takeGshhg}};
}

} // namespace watchdeck::fuzz
